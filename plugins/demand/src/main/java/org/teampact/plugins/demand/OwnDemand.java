package org.teampact.plugins.demand;

import java.util.Optional;
import org.teampact.api.function.DemandOracle;
import org.teampact.api.model.Instance;
import org.teampact.api.solver.DemandMethod;
import org.teampact.api.solver.SolverContext;

/** Hands each query to the oracle that the value function brings. */
final class OwnDemand implements DemandMethod {
  @Override
  public DemandOracle open(Instance instance, SolverContext context) {
    return instance.demand().orElseThrow();
  }

  @Override
  public Optional<String> whyNot(Instance instance) {
    return instance.demand().isPresent()
        ? Requirements.pricePerAgent(instance)
        : Optional.of("the value function brings no demand oracle of its own");
  }

  // Below the methods that are sure to be both fast and exact.
  @Override
  public int preference() {
    return 90;
  }
}
