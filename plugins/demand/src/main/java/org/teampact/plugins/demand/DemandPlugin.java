package org.teampact.plugins.demand;

import java.util.List;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.Plugin;
import org.teampact.api.solver.DemandMethod;

/** Offers the exact and the approximate demand oracles. */
public final class DemandPlugin implements Plugin {
  @Override
  public List<Factory<DemandMethod>> demandOracles() {
    return List.of(
        Factory.of(
            "additive-demand",
            "Exact demand (a = 1) for an additive function",
            new AdditiveDemand()),
        Factory.of(
            "xos-demand",
            "Exact demand (a = 1) for a function given by clauses",
            new ClauseDemand()),
        Factory.of(
            "symmetric-demand",
            "Exact demand (a = 1) for a symmetric function",
            new SymmetricDemand()),
        Factory.of(
            "own-demand",
            "The value function's own demand oracle, with the factor a that it states",
            new OwnDemand()),
        Factory.of(
            "exhaustive-demand",
            "Exact demand (a = 1) for any function of up to "
                + ExhaustiveDemand.MOST_AGENTS
                + " agents",
            new ExhaustiveDemand()),
        Factory.of(
            "roi-greedy",
            "Demand with a = 1 - 1/e for a submodular function, by return on investment",
            new SubmodularDemand(RoiGreedy::new, 15)),
        Factory.of(
            "distorted-greedy",
            "Demand with a = 1 - 1/e for a submodular function, by lazy distorted greedy",
            new SubmodularDemand(DistortedGreedy::new, 10)),
        Factory.of(
            "sampled-distorted-greedy",
            "Demand with a = 1 - 1/e in expectation for a submodular function, in n value queries",
            new SubmodularDemand((instance, context) -> new SampledDistortedGreedy(context), 0)));
  }
}
