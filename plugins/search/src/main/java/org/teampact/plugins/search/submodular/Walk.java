package org.teampact.plugins.search.submodular;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.teampact.plugins.search.core.Allowance;
import org.teampact.plugins.search.core.Goal;
import org.teampact.plugins.search.core.Incumbent;

/**
 * A Metropolis walk over teams, whose merit is the score less a {@link Penalty} for the load. It
 * never leaves the teams that the other constraints allow, and wanders freely until it finds one.
 */
final class Walk {
  private static final int MOST_FLIPS = 32;
  private static final int LUCKS = 256;

  final Roster roster;
  final Penalty penalty = new Penalty();
  final BestTeam best;
  final Judge judge;
  double temperature;

  private final Goal goal;
  private final RandomGenerator random;
  private final double[] lucks = new double[LUCKS];
  private final int[] flips = new int[MOST_FLIPS];
  private int flipCount;
  private double score;
  private double load;
  private double least;
  private boolean hasMoved;

  Walk(Pool pool, Incumbent incumbent, RandomGenerator random) {
    this.random = random;
    goal = incumbent.goal();
    roster = pool.newRoster(incumbent.context());
    judge = new Judge(incumbent);
    best = new BestTeam(roster, judge);
    Arrays.setAll(lucks, at -> StrictMath.log((at + 0.5) / LUCKS));
  }

  /** Takes the roster as it stands, with figures computed afresh. */
  void resume() {
    roster.refresh();
    score = judge.allows(roster) ? judge.score(roster) : Double.NEGATIVE_INFINITY;
    load = Double.isFinite(roster.totalShare()) ? judge.load(roster) : 1;
  }

  double score() {
    return score;
  }

  double load() {
    return load;
  }

  /** Starts a move, and draws how much worse it may be. */
  void begin() {
    flipCount = 0;
    least = score - penalty.of(load) + temperature * lucks[random.nextInt() & (LUCKS - 1)];
  }

  /** Returns the merit of a team with these figures, if the objective is linear. */
  double merit(int size, double value, double cost, double totalShare) {
    return totalShare == Double.POSITIVE_INFINITY
        ? Double.NEGATIVE_INFINITY
        : goal.linearScore(value, cost, totalShare)
            - penalty.of(judge.load(size, value, cost, totalShare));
  }

  /** Returns whether the current move would be accepted if it reached this merit. */
  boolean wouldAccept(double merit) {
    return merit >= least;
  }

  /** Adds a flip to the current move, unless that has grown too long. */
  boolean flip(int agent) {
    if (flipCount == MOST_FLIPS) {
      return false;
    }
    flips[flipCount++] = agent;
    roster.flip(agent);
    return true;
  }

  /** Keeps the current move if it is good enough, and undoes it otherwise. It must be settled. */
  void finish() {
    boolean works = Double.isFinite(roster.totalShare());
    double newScore = judge.allows(roster) ? judge.score(roster) : Double.NEGATIVE_INFINITY;
    double newLoad = works ? judge.load(roster) : 1;
    boolean isLost = score == Double.NEGATIVE_INFINITY;
    if (isLost
        ? works && (Judge.mayFit(newLoad) || newLoad <= load)
        : wouldAccept(newScore - penalty.of(newLoad))) {
      score = newScore;
      load = newLoad;
      hasMoved = true;
      for (int at = 0; at < flipCount; at++) {
        best.flipped(flips[at]);
      }
    } else {
      undo();
    }
  }

  /** Undoes the current move. */
  void undo() {
    while (flipCount > 0) {
      roster.flip(flips[--flipCount]);
    }
  }

  /** Lets the best team know of the last move, if it was kept. */
  void record(Incumbent incumbent, Allowance allowance) {
    if (hasMoved) {
      hasMoved = false;
      best.consider(score, incumbent, allowance);
    }
  }
}
