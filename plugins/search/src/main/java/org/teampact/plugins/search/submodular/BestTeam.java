package org.teampact.plugins.search.submodular;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.teampact.plugins.search.core.Allowance;
import org.teampact.plugins.search.core.Incumbent;

/**
 * Remembers the best admissible team that a roster has been, in constant amortised time per flip,
 * so that an audit is paid for once in a while and not at each improvement.
 */
final class BestTeam {
  private static final double LEAST_IMPROVEMENT = 1e-11;
  private static final int REMEMBERED_REFUSALS = 256;

  private final Roster roster;
  private final Judge judge;
  // The flips since the best team, each agent once.
  private final int[] touched;
  private final boolean[] isTouched;
  private final boolean[] isFlipped;
  private final long[] refused = new long[REMEMBERED_REFUSALS];
  private int touchedCount;
  private long hash = 1;
  private double threshold = Double.NEGATIVE_INFINITY;
  private boolean awaitsAudit;

  BestTeam(Roster roster, Judge judge) {
    this.roster = roster;
    this.judge = judge;
    touched = new int[roster.pool.size()];
    isTouched = new boolean[touched.length];
    isFlipped = new boolean[touched.length];
  }

  /** Forgets its team, and from now on looks for one that beats the incumbent. */
  void follow(Incumbent incumbent) {
    awaitsAudit = false;
    raiseThreshold(incumbent.score());
    hash = 1;
    for (int position = 0; position < roster.size; position++) {
      hash ^= Scramble.of(roster.members[position]);
    }
  }

  private void raiseThreshold(double score) {
    threshold = Double.isFinite(score) ? score + LEAST_IMPROVEMENT * Math.abs(score) : score;
  }

  /** Notes a flip that is to stay. */
  void flipped(int agent) {
    hash ^= Scramble.of(agent);
    isFlipped[agent] ^= true;
    if (!isTouched[agent]) {
      isTouched[agent] = true;
      touched[touchedCount++] = agent;
    }
  }

  /** Looks at the roster, which the judge must allow. */
  void consider(double score, Incumbent incumbent, Allowance allowance) {
    if (score <= threshold) {
      return;
    }
    double load = judge.load(roster);
    if (Judge.fits(load)) {
      awaitsAudit = true;
      raiseThreshold(score);
      while (touchedCount > 0) {
        int agent = touched[--touchedCount];
        isTouched[agent] = false;
        isFlipped[agent] = false;
      }
    } else if (Judge.mayFit(load)) {
      auditNow(score, incumbent, allowance);
    }
  }

  // A team on a limit must not displace the remembered one before it is known to be admissible.
  private void auditNow(double score, Incumbent incumbent, Allowance allowance) {
    int slot = (int) (hash >>> 1) & (REMEMBERED_REFUSALS - 1);
    if (refused[slot] == hash) {
      return;
    }
    if (roster.pool.offer(roster.members, roster.size, incumbent, allowance)) {
      awaitsAudit = false;
      raiseThreshold(score);
    } else {
      refused[slot] = hash;
    }
  }

  /** Offers the remembered team, if there is a new one. */
  void offer(Incumbent incumbent, Allowance allowance) {
    if (awaitsAudit) {
      int[] team =
          IntStream.concat(
                  Arrays.stream(roster.members, 0, roster.size).filter(agent -> !isFlipped[agent]),
                  Arrays.stream(touched, 0, touchedCount)
                      .filter(agent -> isFlipped[agent] && !roster.contains(agent)))
              .toArray();
      roster.pool.offer(team, team.length, incumbent, allowance);
      awaitsAudit = false;
    }
    roster.countQueries();
  }
}
