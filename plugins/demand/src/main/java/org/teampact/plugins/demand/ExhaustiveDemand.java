package org.teampact.plugins.demand;

import java.util.Arrays;
import java.util.Optional;
import org.teampact.api.function.DemandOracle;
import org.teampact.api.function.Team;
import org.teampact.api.model.Instance;
import org.teampact.api.solver.DemandMethod;
import org.teampact.api.solver.SolverContext;

/**
 * Exact demand for any function of few agents, by trying every team. Values are kept between
 * queries, so a whole solve takes at most 2^n value queries.
 */
final class ExhaustiveDemand implements DemandMethod {
  static final int MOST_AGENTS = 20;

  @Override
  public DemandOracle open(Instance instance, SolverContext context) {
    double[] values = new double[1 << instance.listedAgentCount()];
    Arrays.fill(values, Double.NaN);
    return prices -> demandSet(prices, values, context);
  }

  private static Team demandSet(double[] prices, double[] values, SolverContext context) {
    int domain = Arrays.stream(Prices.domain(prices)).map(agent -> 1 << agent).sum();
    int best = 0;
    double bestSurplus = Double.NEGATIVE_INFINITY;
    int team = 0;
    do {
      context.spend(1);
      if (Double.isNaN(values[team])) {
        values[team] = context.values().value(Team.ofBits(team));
      }
      double surplus = values[team] - price(team, prices);
      if (surplus > bestSurplus) {
        bestSurplus = surplus;
        best = team;
      }
      // The domain's next subset; the empty one comes again after the last.
      team = (team - domain) & domain;
    } while (team != 0 && !context.shouldStop());
    return Team.ofBits(best);
  }

  private static double price(int team, double[] prices) {
    double total = 0;
    for (int rest = team; rest != 0; rest &= rest - 1) {
      total += prices[Integer.numberOfTrailingZeros(rest)];
    }
    return total;
  }

  @Override
  public Optional<String> whyNot(Instance instance) {
    return instance.agentCount() <= MOST_AGENTS
        ? Optional.empty()
        : Optional.of(
            "it tries every team of up to "
                + MOST_AGENTS
                + " agents, and there are "
                + instance.agentCount());
  }

  @Override
  public int preference() {
    return 50;
  }
}
