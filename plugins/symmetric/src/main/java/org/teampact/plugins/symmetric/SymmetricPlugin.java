package org.teampact.plugins.symmetric;

import java.util.List;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.InstanceSource;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.Kind;
import org.teampact.api.plugin.Plugin;
import org.teampact.api.plugin.Setting;
import org.teampact.api.solver.Solver;

/**
 * Offers the symmetric value function, its solvers, its generators and the paper's constructions.
 */
public final class SymmetricPlugin implements Plugin {
  private static final Setting<Solver> WELFARE_SOLVER =
      Setting.part("welfare-solver", "Finds the team of high welfare that is cut down", Kind.SOLVER)
          .withDefault("auto");

  @Override
  public List<Factory<ValueFunction>> valueFunctions() {
    return List.of(FunctionFactory.symmetric());
  }

  @Override
  public List<Factory<InstanceSource>> instanceSources() {
    return SourceFactories.all();
  }

  @Override
  public List<Factory<Solver>> solvers() {
    return List.of(
        Factory.of(
            "symmetric-xos",
            "Within 2 + o(1) for symmetric XOS functions, in O(log n) queries",
            new SymmetricXos()),
        Factory.of(
            "symmetric-submodular",
            "The best welfare or value for symmetric submodular functions, in O(log n) queries",
            new SymmetricSubmodular()),
        Factory.of(
            "symmetric-xos-gap",
            "Utility within 16 + o(1) of the best welfare, for symmetric XOS functions",
            List.of(WELFARE_SOLVER),
            settings -> new SymmetricXosGap(settings.get(WELFARE_SOLVER))));
  }
}
