package org.teampact.api.model;

import java.util.Arrays;
import org.teampact.api.function.DemandOracle;
import org.teampact.api.function.Team;

/** Demand for a multiple of f is demand for f at proportionally lower prices. */
record RewardedDemand(DemandOracle unscaled, double reward) implements DemandOracle {
  @Override
  public Team demandSet(double[] prices) {
    return unscaled.demandSet(Arrays.stream(prices).map(price -> price / reward).toArray());
  }

  @Override
  public double factor() {
    return unscaled.factor();
  }

  @Override
  public boolean isRandomized() {
    return unscaled.isRandomized();
  }
}
