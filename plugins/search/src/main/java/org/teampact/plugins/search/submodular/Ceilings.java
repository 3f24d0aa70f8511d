package org.teampact.plugins.search.submodular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.teampact.api.solver.TeamState;
import org.teampact.plugins.search.core.Allowance;
import org.teampact.plugins.search.core.Incumbent;

/**
 * Linear bounds on a monotone submodular function that hold for every team T: for any set G, f(T)
 * is at most f(G) plus what each member of T would gain G. They come from Nemhauser, Wolsey and
 * Fisher, "An analysis of approximations for maximizing submodular set functions". Immutable.
 */
final class Ceilings {
  private static final int PARTS = 3;

  private final Pool pool;
  private final List<Double> bases = new ArrayList<>();
  private final List<double[]> slopes = new ArrayList<>();

  /** Takes for G the whole pool, and growing parts of the incumbent while the allowance lasts. */
  Ceilings(Pool pool, Incumbent incumbent, Allowance allowance) {
    this.pool = pool;
    if (pool.benefits != null) {
      return;
    }

    bases.add(pool.wholeValue(incumbent.context()));
    slopes.add(new double[pool.size()]);
    TeamState state = incumbent.context().values().newState();
    int[] team = incumbent.team().toArray();
    for (int part = 0; part < Math.min(PARTS, team.length); part++) {
      for (int position = part; position < team.length; position += PARTS) {
        state.add(team[position]);
      }
      double[] gains = new double[pool.size()];
      for (int agent = 0; agent < gains.length; agent++) {
        if (!allowance.spend(OracleRoster.queryWork(state))) {
          return;
        }
        gains[agent] =
            state.contains(pool.inInstance(agent)) ? 0 : state.gain(pool.inInstance(agent));
      }
      bases.add(state.value());
      slopes.add(gains);
    }
  }

  int count() {
    return bases.size();
  }

  double base(int ceiling) {
    return bases.get(ceiling);
  }

  /** Returns the gains of the agents in a part of the pool. */
  double[] slopes(int ceiling, Pool part) {
    double[] gains = new double[part.size()];
    Arrays.setAll(gains, agent -> slopes.get(ceiling)[pool.inPool(part.inInstance(agent))]);
    return gains;
  }
}
