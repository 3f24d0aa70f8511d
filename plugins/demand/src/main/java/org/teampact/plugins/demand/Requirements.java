package org.teampact.plugins.demand;

import java.util.Locale;
import java.util.Optional;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.model.Instance;

/** Words the reasons why a demand method does not apply. */
final class Requirements {
  private Requirements() {}

  static Optional<String> ofClass(Instance instance, FunctionClass needed) {
    return instance.is(needed)
        ? pricePerAgent(instance)
        : Optional.of(
            "it needs a value function that is known to be "
                + needed.name().toLowerCase(Locale.ROOT)
                + ", and this one is not");
  }

  static Optional<String> pricePerAgent(Instance instance) {
    return instance.isListable()
        ? Optional.empty()
        : Optional.of(
            "a demand query lists a price per agent, and "
                + instance.agentCount()
                + " agents are too many for that");
  }
}
