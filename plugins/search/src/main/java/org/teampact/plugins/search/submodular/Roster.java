package org.teampact.plugins.search.submodular;

import java.util.Arrays;
import org.teampact.api.function.Team;
import org.teampact.api.model.Outcome;
import org.teampact.api.solver.SolverContext;
import org.teampact.plugins.search.core.Allowance;
import org.teampact.plugins.search.core.OutcomeView;

/**
 * A heuristic's changing team with its running figures. They guide the search and prove nothing.
 * After hiring or dismissing, {@link #settle} brings them up to date. Not thread-safe.
 */
abstract class Roster {
  // A sum that has fallen to this fraction of its peak has lost too many digits.
  static final double CANCELLED = 1e-4;
  private static final double ALLOWED_DRIFT = 1e-9;

  final Pool pool;
  final int[] members;
  final double[] marginals;
  int size;
  double value;
  double cost;

  /** The work done since {@link #charge} was last called. */
  long work;

  /** The marginals computed from a structure since they were last counted as queries. */
  long queries;

  /** The members who, by the last {@link #preview}, would lose some of their marginal. */
  final int[] rivals;

  /** What each of the rivals would lose, by agent. */
  final double[] losses;

  int rivalCount;

  private final SolverContext context;
  private final int[] positions;
  // Infinite for a member who cannot be made to work; such are counted, not summed.
  private final double[] shares;
  private final OutcomeView view;
  private int unpaidCount;
  private double finiteShares;
  private double peakShares;

  Roster(Pool pool, SolverContext context) {
    this.pool = pool;
    this.context = context;
    members = new int[pool.size()];
    positions = new int[pool.size()];
    Arrays.fill(positions, -1);
    marginals = new double[pool.size()];
    shares = new double[pool.size()];
    rivals = new int[pool.size()];
    losses = new double[pool.size()];
    view = new OutcomeView(() -> pool.team(members, size), this::shareInInstance);
  }

  /** Updates the value and marginals for an agent who has just joined. */
  abstract void joined(int agent);

  /** Updates the value and marginals for an agent who has just left. */
  abstract void left(int agent);

  /** Returns an outsider's gain, and lists its rivals as far as they are known. */
  abstract double preview(int agent);

  /** Computes the value and marginals afresh, which ends their drift. */
  abstract void recompute();

  /** Brings the figures up to date. */
  void settle() {
    if (finiteShares < CANCELLED * peakShares) {
      sumShares();
    }
    if (context.checksState()) {
      checkAgainstDefinition();
    }
  }

  /** Returns whether a query takes time linear in the team's size. */
  boolean isSlow() {
    return false;
  }

  final boolean contains(int agent) {
    return positions[agent] >= 0;
  }

  final void flip(int agent) {
    if (contains(agent)) {
      int last = members[--size];
      members[positions[agent]] = last;
      positions[last] = positions[agent];
      positions[agent] = -1;
      cost = size == 0 ? 0 : cost - pool.costs[agent];
      setShare(agent, 0);
      left(agent);
    } else {
      positions[agent] = size;
      members[size++] = agent;
      cost += pool.costs[agent];
      joined(agent);
    }
  }

  /** Makes these agents the team. */
  final void become(int[] team) {
    while (size > 0) {
      flip(members[size - 1]);
    }
    for (int agent : team) {
      flip(agent);
    }
    refresh();
  }

  /** Computes every figure afresh. */
  final void refresh() {
    recompute();
    cost = 0;
    for (int position = 0; position < size; position++) {
      cost += pool.costs[members[position]];
    }
    sumShares();
    settle();
  }

  final void setMarginal(int member, double marginal) {
    marginals[member] = marginal;
    setShare(member, shareAt(member, marginal));
  }

  /** Returns the share that an agent needs if it has this marginal. */
  final double shareAt(int agent, double marginal) {
    if (pool.costs[agent] == 0) {
      return 0;
    }
    return marginal > 0 ? pool.costs[agent] / marginal : Double.POSITIVE_INFINITY;
  }

  private void setShare(int agent, double share) {
    if (shares[agent] < Double.POSITIVE_INFINITY) {
      finiteShares -= shares[agent];
    } else {
      unpaidCount--;
    }
    if (share < Double.POSITIVE_INFINITY) {
      finiteShares += share;
      peakShares = finiteShares > peakShares ? finiteShares : peakShares;
    } else {
      unpaidCount++;
    }
    shares[agent] = share;
  }

  private void sumShares() {
    finiteShares = 0;
    for (int position = 0; position < size; position++) {
      double share = shares[members[position]];
      finiteShares += share < Double.POSITIVE_INFINITY ? share : 0;
    }
    peakShares = finiteShares;
    work += size / 4;
  }

  final double share(int agent) {
    return shares[agent];
  }

  final double totalShare() {
    return unpaidCount > 0 ? Double.POSITIVE_INFINITY : finiteShares;
  }

  private double shareInInstance(int instanceAgent) {
    int agent = pool.inPool(instanceAgent);
    return agent < 0 ? 0 : shares[agent];
  }

  /** Returns the team as objectives and constraints see it. */
  final Outcome outcome() {
    return view.set(size, value, cost, totalShare());
  }

  /** Notes that a previewed outsider would take a positive amount from a member's marginal. */
  final void addLoss(int member, double loss) {
    if (losses[member] == 0) {
      rivals[rivalCount++] = member;
    }
    losses[member] += loss;
  }

  final void clearRivals() {
    while (rivalCount > 0) {
      losses[rivals[--rivalCount]] = 0;
    }
  }

  /** Passes the work done on, and returns whether there is more to spend. */
  final boolean charge(Allowance allowance) {
    allowance.spend(work + 1);
    work = 0;
    return !allowance.isSpent();
  }

  /** Counts the marginals computed from a structure as value queries. */
  final void countQueries() {
    context.values().count(queries);
    queries = 0;
  }

  private void checkAgainstDefinition() {
    Team team = pool.team(members, size);
    double whole = context.values().value(team);
    double allowed = ALLOWED_DRIFT * context.values().value(Team.first(pool.instanceSize));
    boolean agrees = Math.abs(whole - value) <= allowed;
    double totalShare = 0;
    for (int position = 0; position < size; position++) {
      int member = members[position];
      double marginal = whole - context.values().value(team.without(pool.inInstance(member)));
      agrees &= Math.abs(marginal - marginals[member]) <= allowed;
      totalShare += shareAt(member, marginals[member]);
    }
    if (!agrees || Math.abs(totalShare - totalShare()) > ALLOWED_DRIFT * totalShare) {
      throw new IllegalStateException(
          "the running totals of the team " + team + " differ from the function's plain values");
    }
  }
}
