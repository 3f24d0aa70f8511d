package org.teampact.plugins.demand;

import java.util.Optional;
import java.util.function.BiFunction;
import org.teampact.api.function.DemandOracle;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.model.Instance;
import org.teampact.api.solver.DemandMethod;
import org.teampact.api.solver.SolverContext;

/** A greedy method that answers demand queries for a submodular function from its values alone. */
record SubmodularDemand(BiFunction<Instance, SolverContext, DemandOracle> greedy, int preference)
    implements DemandMethod {
  /** The factor a = 1 - 1/e that each of these methods reaches. */
  static final double FACTOR = 1 - 1 / Math.E;

  @Override
  public DemandOracle open(Instance instance, SolverContext context) {
    return greedy.apply(instance, context);
  }

  @Override
  public Optional<String> whyNot(Instance instance) {
    return Requirements.ofClass(instance, FunctionClass.SUBMODULAR);
  }
}
