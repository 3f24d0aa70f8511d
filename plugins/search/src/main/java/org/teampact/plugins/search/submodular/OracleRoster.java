package org.teampact.plugins.search.submodular;

import org.teampact.api.solver.SolverContext;
import org.teampact.api.solver.TeamState;

/** A roster for any function. It asks for marginals only when a move is to be judged. */
final class OracleRoster extends Roster {
  // A smaller fraction of the value is taken for the rounding of a zero marginal.
  private static final double NOISE = 1e-12;

  private final TeamState state;
  private final int[] changed;
  private final int[] stale;
  private final boolean[] isStale;
  private int staleCount;
  private boolean areAllStale;

  OracleRoster(Pool pool, SolverContext context) {
    super(pool, context);
    state = context.values().newState();
    changed = new int[pool.instanceSize];
    stale = new int[pool.size()];
    isStale = new boolean[pool.size()];
    value = state.value();
  }

  /** Returns the work of one query: without running totals it reads the whole team. */
  static long queryWork(TeamState state) {
    return state.isIncremental() ? 2 : 4L * (state.size() + 1);
  }

  @Override
  boolean isSlow() {
    return !state.isIncremental();
  }

  @Override
  void joined(int agent) {
    state.add(pool.inInstance(agent));
    markStale(agent);
    markChanged();
  }

  @Override
  void left(int agent) {
    state.remove(pool.inInstance(agent));
    markChanged();
  }

  private void markChanged() {
    int count = areAllStale ? -1 : state.lastChanged(changed);
    areAllStale = count < 0;
    for (int at = 0; at < count; at++) {
      markStale(pool.inPool(changed[at]));
    }
    work += 4 + Math.max(0, count);
  }

  private void markStale(int agent) {
    if (!isStale[agent]) {
      isStale[agent] = true;
      stale[staleCount++] = agent;
    }
  }

  @Override
  double preview(int agent) {
    work += queryWork(state);
    return state.gain(pool.inInstance(agent));
  }

  @Override
  void recompute() {
    areAllStale = true;
  }

  @Override
  void settle() {
    value = state.value();
    work += queryWork(state);
    for (int position = 0; areAllStale && position < size; position++) {
      markStale(members[position]);
    }
    areAllStale = false;
    while (staleCount > 0) {
      int agent = stale[--staleCount];
      isStale[agent] = false;
      if (contains(agent)) {
        double marginal = state.marginal(pool.inInstance(agent));
        setMarginal(agent, marginal > NOISE * value ? marginal : 0);
        work += queryWork(state);
      }
    }
    super.settle();
  }
}
