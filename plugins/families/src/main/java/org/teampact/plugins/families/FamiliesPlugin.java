package org.teampact.plugins.families;

import java.util.List;
import org.teampact.api.hunt.InstanceFamily;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.Plugin;
import org.teampact.api.plugin.Setting;
import org.teampact.api.plugin.Settings;

/** Offers the paper's classes of functions as families to hunt in. */
public final class FamiliesPlugin implements Plugin {
  private static final Setting<Long> CLAUSES =
      Setting.integer("clauses", "How many free clauses there are, beside one group per team size")
          .withDefault("3")
          .atLeast(1)
          .atMost(100);

  @Override
  public List<Factory<InstanceFamily>> families() {
    return List.of(
        family("additive", "Every additive function", AdditiveSpace::new),
        family("coverage", "Every weighted coverage function", CoverageSpace::new),
        family("submodular", "Every monotone submodular function", SubmodularSpace::new),
        Factory.of(
            "xos",
            "XOS functions: free clauses, and clauses that count a team's k best members",
            List.of(CLAUSES),
            FamiliesPlugin::xos),
        family("symmetric-xos", "Every symmetric XOS function", SymmetricXosSpace::new));
  }

  private static Factory<InstanceFamily> family(
      String name, String summary, InstanceFamily family) {
    return Factory.of(name, summary, family);
  }

  private static InstanceFamily xos(Settings settings) {
    int clauses = settings.get(CLAUSES).intValue();
    return agents -> new XosSpace(agents, clauses);
  }
}
