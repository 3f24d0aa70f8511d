package org.teampact.plugins.search.submodular;

import java.util.Arrays;
import org.teampact.api.model.Instance;
import org.teampact.plugins.search.core.Allowance;
import org.teampact.plugins.search.core.Goal;
import org.teampact.plugins.search.core.Incumbent;

/**
 * Examines the nodes of one pool: it offers the hired agents as a team, bounds the node, and fixes
 * every candidate whom a better team must hold or do without. Not thread-safe.
 */
final class Examiner {
  /** What is to become of a node. */
  enum Finding {
    /** It holds no better team. */
    CLOSED,
    /** Enough was fixed that it should be examined anew. */
    NARROWED,
    /** It must be split, on its first candidate. */
    OPEN,
    /** The allowance ended first. */
    UNFINISHED
  }

  private static final byte NEEDED = 1;
  private static final byte UNWANTED = 2;
  // Beside a score of this part of all the costs, what their rounding hides is negligible.
  private static final double CLEAR_SCORE = 1e-5;

  final Pool pool;
  final Node node;

  /** The bound on the node's scores, which examining lowers. */
  double bound;

  private final Goal goal;
  private final Dominance dominance;
  private final boolean dropsTies;
  final Knapsack knapsack;
  final Relaxation relaxation;
  private final byte[] verdicts;
  private final Patience patience = new Patience();
  private int verdictCount;

  Examiner(Pool pool, Ceilings ceilings, Incumbent incumbent) {
    this.pool = pool;
    goal = incumbent.goal();
    dominance = new Dominance(goal);
    double costs = (goal.costWeight() + goal.transferWeight()) * Arrays.stream(pool.costs).sum();
    dropsTies = incumbent.score() >= CLEAR_SCORE * costs;
    node = new Node(pool.size());
    knapsack = new Knapsack(pool, goal, node);
    relaxation =
        pool.benefits == null
            ? new OracleRelaxation(pool, ceilings, node, knapsack, incumbent.context())
            : new PricedRelaxation(
                pool, pool.benefits.sliced(), node, knapsack, incumbent.context());
    verdicts = new byte[pool.size()];
  }

  /** Goes to a subproblem. */
  void load(Subproblem subproblem) {
    node.load(subproblem);
    bound = subproblem.bound();
    // The root is loaded again in every round, and would never stop warming.
    if (!subproblem.isRoot()) {
      patience.jump();
    }
  }

  /**
   * Measures the node, and returns {@code OPEN} if it is to be {@link #tighten}ed.
   *
   * @param threshold the score up to which teams may be passed over
   * @param isNewTeam whether the hired agents have yet to be offered
   */
  Finding measure(double threshold, boolean isNewTeam, Incumbent incumbent, Allowance allowance) {
    if (!relaxation.measureHired(allowance)) {
      return Finding.UNFINISHED;
    }
    if (!mayHoldBestTeam(incumbent.instance())) {
      return Finding.CLOSED;
    }
    boolean isNoBetter =
        goal.optimisticScore(node.value, node.cost, node.share) <= incumbent.cutoff();
    if (isNewTeam && !isNoBetter) {
      pool.offer(node.agents, node.hired, incumbent, allowance);
    }
    if (!relaxation.measureCandidates(allowance)) {
      return Finding.UNFINISHED;
    }
    screenCandidates();
    lowerBound(goal.optimisticScore(node.mostValue, node.cost, node.share));
    if (node.candidateCount() == 0 || bound <= threshold) {
      return Finding.CLOSED;
    }
    relaxation.start(allowance);
    verdictCount = 0;
    patience.start();
    return Finding.OPEN;
  }

  // A figure that overflowed into NaN must not close a node.
  private void lowerBound(double newBound) {
    bound = newBound < bound ? newBound : bound;
  }

  private boolean mayHoldBestTeam(Instance instance) {
    node.cost = 0;
    node.share = 0;
    boolean mayNotWork = false;
    for (int position = 0; position < node.hired; position++) {
      int agent = node.agents[position];
      if (isUseless(agent)) {
        return false;
      }
      node.cost += pool.costs[agent];
      node.share += relaxation.leastShare(agent);
      mayNotWork |= pool.costs[agent] > 0 && relaxation.marginals[agent] <= relaxation.error(agent);
    }
    return goal.canGrowWithinLimits(node.hired, node.leastValue, node.cost, node.share)
        && (!mayNotWork || instance.contract(pool.team(node.agents, node.hired)).works());
  }

  private boolean isUseless(int agent) {
    double marginal = relaxation.marginals[agent];
    return dropsTies
        ? dominance.isAsGoodWithout(marginal, pool.costs[agent])
        : dominance.isBetterWithout(marginal, pool.costs[agent]);
  }

  private void screenCandidates() {
    node.mostValue = node.value;
    for (int position = node.live - 1; position >= node.hired; position--) {
      int agent = node.agents[position];
      double gain = relaxation.marginals[agent];
      verdicts[agent] = 0;
      if (isUseless(agent)
          || !goal.canGrowWithinLimits(
              node.hired + 1L,
              node.leastValue + Math.max(0, gain - relaxation.error(agent)),
              node.cost + pool.costs[agent],
              node.share + relaxation.leastShare(agent))) {
        node.reject(position);
      } else {
        node.mostValue += gain;
      }
    }
  }

  /** Lowers the measured node's bound while that pays. An unfinished root may be taken up again. */
  Finding tighten(double threshold, boolean isRoot, Incumbent incumbent, Allowance allowance) {
    knapsack.target.aim(node, threshold);
    while (true) {
      relaxation.linearize(allowance);
      knapsack.solve();
      allowance.spend(knapsack.work);
      knapsack.work = 0;
      if (knapsack.slack() <= 0 || !noteVerdicts()) {
        return Finding.CLOSED;
      }
      double latest = knapsack.scoreBound();
      lowerBound(latest);
      boolean mayImprove = relaxation.adapt();
      if (isRoot && 4 * verdictCount > node.candidateCount()) {
        applyVerdicts();
        return Finding.NARROWED;
      }
      if (!mayImprove
          || patience.hasStalled(latest - threshold, Patience.reach(incumbent), isRoot)) {
        return conclude();
      }
      if (allowance.isSpent() && (isRoot || !allowance.hasTime())) {
        return Finding.UNFINISHED;
      }
    }
  }

  /** Notes whom the reduced profits fix, and returns false if that is contradictory. */
  private boolean noteVerdicts() {
    double slack = knapsack.slack();
    for (int position = node.hired; position < node.live; position++) {
      int agent = node.agents[position];
      double reduced = knapsack.reducedProfit(agent);
      if (Math.abs(reduced) >= slack) {
        verdictCount += verdicts[agent] == 0 ? 1 : 0;
        verdicts[agent] |= reduced > 0 ? NEEDED : UNWANTED;
        if (verdicts[agent] == (NEEDED | UNWANTED)) {
          return false;
        }
      }
    }
    return true;
  }

  private Finding conclude() {
    relaxation.prepareBranching();
    int hiredBefore = node.hired;
    applyVerdicts();
    if (node.hired > hiredBefore) {
      return Finding.NARROWED;
    }
    if (node.candidateCount() == 0) {
      return Finding.CLOSED;
    }
    int chosen = node.hired;
    double highest = Double.NEGATIVE_INFINITY;
    for (int position = node.hired; position < node.live; position++) {
      double urgency = relaxation.urgency(node.agents[position]);
      if (urgency > highest) {
        highest = urgency;
        chosen = position;
      }
    }
    node.bringForward(chosen);
    return Finding.OPEN;
  }

  private void applyVerdicts() {
    for (int position = node.hired; position < node.live; ) {
      byte verdict = verdicts[node.agents[position]];
      if (verdict == UNWANTED) {
        node.reject(position);
      } else if (verdict == NEEDED) {
        node.hire(position++);
      } else {
        position++;
      }
    }
  }
}
