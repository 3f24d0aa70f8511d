package org.teampact.plugins.objectives;

import java.util.List;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Objective;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.Plugin;

/** Offers welfare, utility and value. */
public final class ObjectivesPlugin implements Plugin {
  @Override
  public List<Factory<Objective>> objectives() {
    return List.of(
        Factory.of("welfare", "The team's value less its costs", LinearObjective.WELFARE),
        Factory.of(
            "utility", "What the principal keeps after paying the shares", LinearObjective.UTILITY),
        Factory.of("value", "The team's value, whoever gets it", LinearObjective.VALUE));
  }
}
