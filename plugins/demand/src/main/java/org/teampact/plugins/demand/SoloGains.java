package org.teampact.plugins.demand;

import java.util.Arrays;
import org.teampact.api.solver.SolverContext;
import org.teampact.api.solver.TeamState;

/** What each agent adds to the empty team. Each is asked once, when a query first needs it. */
final class SoloGains {
  private final TeamState nobody;
  private final double[] gains;

  SoloGains(int agentCount, SolverContext context) {
    nobody = context.values().newState();
    gains = new double[agentCount];
    Arrays.fill(gains, Double.NaN);
  }

  double of(int agent) {
    if (Double.isNaN(gains[agent])) {
      gains[agent] = nobody.gain(agent);
    }
    return gains[agent];
  }
}
