package org.teampact.plugins.search.submodular;

import java.util.stream.IntStream;
import org.teampact.api.solver.SolverContext;
import org.teampact.plugins.search.core.Allowance;
import org.teampact.plugins.search.core.Incumbent;

/**
 * Hires agents one by one, by their gain over the true rise in the total share, which includes what
 * they take from the other members' marginals. Priorities are updated lazily, as in Minoux,
 * "Accelerated greedy algorithms for maximizing submodular set functions". The best single agent is
 * tried too, and so, unless the function is submodular, is thinning out the team of everyone, which
 * finds agents who are worth hiring only together.
 *
 * <p>It takes any function, objective and constraints, and guarantees nothing. It typically makes
 * O(n) gain queries, and O(n^2) at worst.
 */
public final class Greedy {
  private static final int PASSES_WITH_COMPLEMENTS = 4;
  private static final int THINNED_PER_STEP = 16;
  private static final long MOST_WORK_AT_ONCE = 20_000_000;

  private final Incumbent incumbent;
  private final Allowance allowance;
  private final Pool pool;
  private final Roster roster;
  private final Judge judge;
  private final BestTeam best;
  private final MaxHeap queue;
  private double score;

  private Greedy(Pool pool, Incumbent incumbent, Allowance allowance) {
    this.incumbent = incumbent;
    this.allowance = allowance;
    this.pool = pool;
    roster = pool.newRoster(incumbent.context());
    judge = new Judge(incumbent);
    best = new BestTeam(roster, judge);
    queue = new MaxHeap(pool.size());
  }

  /** Offers the incumbent the teams that it finds before the allowance ends. */
  public static void run(Incumbent incumbent, Allowance allowance) {
    run(Pool.of(incumbent), incumbent, allowance);
  }

  static void run(Pool pool, Incumbent incumbent, Allowance allowance) {
    Greedy greedy = new Greedy(pool, incumbent, allowance);
    greedy.grow();
    if (!pool.isSubmodular && !allowance.isSpent()) {
      greedy.thinOut();
    }
  }

  private void grow() {
    best.follow(incumbent);
    score = judged();
    int passes = pool.isSubmodular ? 1 : PASSES_WITH_COMPLEMENTS;
    for (int sizeBefore = -1; passes > 0 && roster.size > sizeBefore; passes--) {
      sizeBefore = roster.size;
      rankOutsiders();
      while (!queue.isEmpty() && roster.charge(allowance)) {
        int agent = queue.pop();
        double priority = priority(agent, roster.preview(agent));
        if (priority < queue.topKey()) {
          enqueue(agent, priority);
        } else if (priority > Double.NEGATIVE_INFINITY) {
          hireIfBetter(agent);
        }
      }
    }
    best.offer(incumbent, allowance);
  }

  private void rankOutsiders() {
    int star = -1;
    double starScore = Double.NEGATIVE_INFINITY;
    for (int agent = 0; agent < pool.size() && roster.charge(allowance); agent++) {
      if (!roster.contains(agent)) {
        double gain = roster.preview(agent);
        double priority = priority(agent, gain);
        enqueue(agent, priority);
        if (roster.size == 0 && priority > Double.NEGATIVE_INFINITY) {
          double share = roster.shareAt(agent, gain);
          double alone =
              incumbent.goal().linearScore(roster.value + gain, pool.costs[agent], share);
          star = alone > starScore ? agent : star;
          starScore = Math.max(alone, starScore);
        }
      }
    }
    if (star >= 0) {
      pool.offer(new int[] {star}, 1, incumbent, allowance);
      best.follow(incumbent);
    }
  }

  private void enqueue(int agent, double priority) {
    if (priority > Double.NEGATIVE_INFINITY) {
      queue.push(agent, priority);
    }
  }

  /** Returns the rank of the outsider just previewed; negative infinity if it cannot join. */
  private double priority(int agent, double gain) {
    double rise = roster.shareAt(agent, gain);
    for (int at = 0; at < roster.rivalCount; at++) {
      int rival = roster.rivals[at];
      double rest = roster.marginals[rival] - roster.losses[rival];
      rise += roster.shareAt(rival, rest) - roster.share(rival);
    }
    if (rise == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    double cost = pool.costs[agent];
    double load =
        judge.load(
            roster.size + 1, roster.value + gain, roster.cost + cost, roster.totalShare() + rise);
    if (pool.isSubmodular && !Judge.mayFit(load)) {
      return Double.NEGATIVE_INFINITY;
    }
    double profit = incumbent.goal().linearScore(gain, cost, 0);
    double burden = judge.burden(cost, rise);
    if (judge.burden(1, 1) == 0 || profit <= 0) {
      return profit;
    }
    return profit / burden;
  }

  private void hireIfBetter(int agent) {
    roster.flip(agent);
    roster.settle();
    boolean fits = Double.isFinite(roster.totalShare()) && Judge.mayFit(judge.load(roster));
    double grown = fits ? judged() : Double.NEGATIVE_INFINITY;
    // While a constraint rejects the team, growing is the only way out.
    if (fits && (grown > score || score == Double.NEGATIVE_INFINITY)) {
      score = grown;
      keep(agent);
    } else {
      roster.flip(agent);
      roster.settle();
    }
  }

  private double judged() {
    return judge.allows(roster) ? judge.score(roster) : Double.NEGATIVE_INFINITY;
  }

  private void keep(int flipped) {
    best.flipped(flipped);
    best.consider(score, incumbent, allowance);
  }

  /** Returns whether there is room for n queries of n agents each, which cannot be cut short. */
  private boolean canAskEveryone() {
    SolverContext context = incumbent.context();
    boolean isEarly =
        context
            .timeLimit()
            .map(limit -> context.elapsed().compareTo(limit.dividedBy(4)) < 0)
            .orElse(true);
    long work = 4L * pool.size() * pool.size();
    return isEarly && work <= Math.min(MOST_WORK_AT_ONCE, allowance.remaining());
  }

  private void thinOut() {
    if (roster.isSlow() && !canAskEveryone()) {
      return;
    }
    roster.become(IntStream.range(0, pool.size()).toArray());
    best.follow(incumbent);
    MaxHeap dearest = new MaxHeap(pool.size());
    while (roster.size > 0) {
      best.consider(judged(), incumbent, allowance);
      if (!roster.charge(allowance)) {
        break;
      }
      for (int position = 0; position < roster.size; position++) {
        dearest.push(roster.members[position], roster.share(roster.members[position]));
      }
      roster.work += roster.size;
      for (int leaving = 1 + roster.size / THINNED_PER_STEP; !dearest.isEmpty(); leaving--) {
        int member = dearest.pop();
        if (leaving > 0) {
          roster.flip(member);
          best.flipped(member);
        }
      }
      roster.settle();
    }
    best.offer(incumbent, allowance);
  }
}
