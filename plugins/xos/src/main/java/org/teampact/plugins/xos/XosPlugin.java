package org.teampact.plugins.xos;

import java.util.List;
import org.teampact.api.function.Clauses;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.InstanceSource;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.Plugin;
import org.teampact.api.plugin.Setting;

/** Offers additive and explicit XOS functions, and random instances of them. */
public final class XosPlugin implements Plugin {
  private static final Setting<Numbers> VALUES =
      Setting.numberPerAgent("values", "What each agent adds to any team");
  private static final Setting<Matrix> CLAUSES =
      Setting.columnsOverAgents("clauses", "A list per clause, with a number per agent");

  @Override
  public List<Factory<ValueFunction>> valueFunctions() {
    return List.of(
        Factory.of(
            "additive",
            "The sum of the members' values",
            List.of(VALUES),
            settings -> Clauses.additive(settings.get(VALUES)).toFunction()),
        Factory.of(
            "xos",
            "The largest of several additive clauses",
            List.of(CLAUSES),
            settings -> new Clauses(settings.get(CLAUSES)).toFunction()));
  }

  @Override
  public List<Factory<InstanceSource>> instanceSources() {
    return List.of(XosGenerators.additive(), XosGenerators.xos());
  }
}
