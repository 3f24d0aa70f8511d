package org.teampact.plugins.demand;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.teampact.api.function.DemandOracle;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.model.Instance;
import org.teampact.api.solver.DemandMethod;
import org.teampact.api.solver.SolverContext;

/**
 * Exact demand for a symmetric function: the k cheapest agents, for the best k. A query takes O(n
 * log n) time, and a whole solve at most n + 1 value queries.
 */
final class SymmetricDemand implements DemandMethod {
  @Override
  public DemandOracle open(Instance instance, SolverContext context) {
    double[] valueOfSize = new double[instance.listedAgentCount() + 1];
    Arrays.fill(valueOfSize, Double.NaN);
    valueOfSize[0] = context.values().value(Team.EMPTY);
    return prices -> demandSet(prices, valueOfSize, context);
  }

  private static Team demandSet(double[] prices, double[] valueOfSize, SolverContext context) {
    int[] cheapestFirst =
        Arrays.stream(Prices.domain(prices))
            .boxed()
            .sorted(Comparator.comparingDouble(agent -> prices[agent]))
            .mapToInt(Integer::intValue)
            .toArray();
    int bestSize = 0;
    double bestSurplus = valueOfSize[0];
    double paid = 0;
    for (int size = 1; size <= cheapestFirst.length && !context.shouldStop(); size++) {
      context.spend(1);
      if (Double.isNaN(valueOfSize[size])) {
        valueOfSize[size] = context.values().value(Team.first(size));
      }
      paid += prices[cheapestFirst[size - 1]];
      if (valueOfSize[size] - paid > bestSurplus) {
        bestSurplus = valueOfSize[size] - paid;
        bestSize = size;
      }
    }
    return Team.of(Arrays.copyOf(cheapestFirst, bestSize));
  }

  @Override
  public Optional<String> whyNot(Instance instance) {
    return Requirements.ofClass(instance, FunctionClass.SYMMETRIC);
  }

  // Above xos-demand, since a symmetric function's clauses can be very many.
  @Override
  public int preference() {
    return 101;
  }
}
