package org.teampact.api.solver;

import java.util.Optional;
import org.teampact.api.function.DemandOracle;
import org.teampact.api.model.Instance;

/** A way to answer demand queries, chosen in the configuration. Must be thread-safe. */
@FunctionalInterface
public interface DemandMethod {
  /** Returns an oracle for one solve on one thread, which asks for values through the context. */
  DemandOracle open(Instance instance, SolverContext context);

  /** Returns why this method does not apply to an instance, if so. */
  default Optional<String> whyNot(Instance instance) {
    return Optional.empty();
  }

  /**
   * Returns this method's rank when the user chooses none: the highest that applies is taken. Fast
   * exact methods rank 100, slow exact ones 50, approximate ones 10 and randomised ones 0.
   */
  default int preference() {
    return 0;
  }
}
