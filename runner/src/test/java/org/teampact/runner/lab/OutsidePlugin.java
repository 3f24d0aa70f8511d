package org.teampact.runner.lab;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.hunt.FunctionSpace;
import org.teampact.api.hunt.InstanceFamily;
import org.teampact.api.model.Constraint;
import org.teampact.api.model.Objective;
import org.teampact.api.number.Rational;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.Plugin;
import org.teampact.api.plugin.Setting;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.Solver;

/** Parts as an outsider would write them: doubles alone, and some of them wrong. */
final class OutsidePlugin implements Plugin {
  private static final Setting<Long> AGENTS = Setting.integer("agents", "How many");

  @Override
  public List<Factory<ValueFunction>> valueFunctions() {
    return List.of(
        function("tenths", team -> team.stream().mapToDouble(agent -> 0.1 * (agent + 1)).sum()),
        function("boastful", team -> Math.pow((double) team.size(), 2), FunctionClass.SUBMODULAR),
        function("crowded", team -> (double) (team.size() * (3 - team.size()))));
  }

  private static Factory<ValueFunction> function(
      String name, ToDoubleFunction<Team> value, FunctionClass... classes) {
    return Factory.of(
        name,
        name,
        List.of(AGENTS),
        settings -> ValueFunction.of(settings.get(AGENTS).intValue(), value, classes));
  }

  @Override
  public List<Factory<Objective>> objectives() {
    Objective perHead = outcome -> outcome.welfare() / (double) (1 + outcome.teamSize());
    return List.of(Factory.of("per-head", "Welfare per party", perHead));
  }

  @Override
  public List<Factory<Constraint>> constraints() {
    Constraint pair = outcome -> outcome.teamSize() >= 2;
    return List.of(Factory.of("two-or-more", "At least two members", pair));
  }

  @Override
  public List<Factory<Solver>> solvers() {
    Solver everyone =
        (problem, context) -> Solution.of(Team.first(problem.instance().agentCount()));
    return List.of(Factory.of("everyone", "Ignores the budget", everyone));
  }

  @Override
  public List<Factory<InstanceFamily>> families() {
    InstanceFamily honest = agents -> new Capped(agents, "1");
    InstanceFamily careless = agents -> new Capped(agents, "1/100");
    return List.of(Factory.of("capped", "Capped", honest), Factory.of("careless", "Bad", careless));
  }

  private record Capped(int dimension, String writtenCap) implements FunctionSpace {
    @Override
    public void tabulate(double[] point, double[] values) {
      for (int team = 0; team < values.length; team++) {
        values[team] = Math.min(1, Team.ofBits(team).stream().mapToDouble(at -> point[at]).sum());
      }
    }

    @Override
    public String configuration(List<Rational> point) {
      return "{ type = budget-additive, cap = " + writtenCap + ", values = " + point + " }";
    }
  }
}
