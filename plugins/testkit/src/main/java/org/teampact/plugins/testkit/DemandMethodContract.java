package org.teampact.plugins.testkit;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.teampact.api.model.Instance;
import org.teampact.api.solver.DemandMethod;
import org.teampact.api.solver.SolverContext;

/** Tests a way to answer demand queries on the small instances that it applies to. */
public abstract class DemandMethodContract {
  /** For subclasses. */
  protected DemandMethodContract() {}

  /** Returns the method to test. */
  protected abstract DemandMethod method();

  /**
   * Returns instances of at most 12 agents; the default is {@link ObjectiveContract}'s. The method
   * must apply to one at least.
   */
  protected List<Instance> instances() {
    return Samples.instances();
  }

  /**
   * At seeded prices the answer keeps the stated factor against every team, and has no excluded
   * agent. A randomised oracle is judged by the mean of 100 answers.
   */
  @Test
  public final void demandKeepsItsFactor() {
    DemandMethod method = method();
    Checks.<Instance>forEach(
        "applicable instance",
        instances().stream().filter(instance -> method.whyNot(instance).isEmpty()).toList(),
        instance ->
            DemandTrial.run(
                method.open(instance, SolverContext.builder(instance).checksState(true).build()),
                new ValueTable(instance.unscaledFunction()),
                instance.reward().doubleValue()));
  }
}
