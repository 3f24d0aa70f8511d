package org.teampact.plugins.approximation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.teampact.api.function.DemandOracle;
import org.teampact.api.model.Instance;
import org.teampact.api.solver.DemandMethod;
import org.teampact.api.solver.SolverContext;

/** Of the installed demand methods, the one of highest preference that applies to an instance. */
record PreferredDemand(List<DemandMethod> installed) implements DemandMethod {
  @Override
  public DemandOracle open(Instance instance, SolverContext context) {
    return bestFor(instance).orElseThrow().open(instance, context);
  }

  @Override
  public Optional<String> whyNot(Instance instance) {
    return bestFor(instance).isPresent()
        ? Optional.empty()
        : Optional.of(
            "none that is installed can serve this value function of "
                + instance.agentCount()
                + " agents. Give the function its clauses or a demand oracle of its own");
  }

  private Optional<DemandMethod> bestFor(Instance instance) {
    return installed.stream()
        .filter(method -> method.whyNot(instance).isEmpty())
        .max(Comparator.comparingInt(DemandMethod::preference));
  }
}
