package org.example.technologies;

import java.util.List;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Constraint;
import org.teampact.api.model.Figure;
import org.teampact.api.model.Limits;
import org.teampact.api.model.Objective;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.Plugin;
import org.teampact.api.plugin.Setting;
import org.teampact.api.plugin.Settings;

/** Offers a value function, an objective and a constraint. */
public final class TechnologiesPlugin implements Plugin {
  private static final Setting<List<String>> TASKS =
      Setting.textPerAgent("tasks", "Each agent's place in the network, such as build/web");
  private static final Setting<Numbers> WORKING =
      Setting.numberPerAgent("working", "An agent's chance of success with effort").atMost(1);
  private static final Setting<Numbers> SHIRKING =
      Setting.numberPerAgent("shirking", "The chance without effort").withDefault("0");
  private static final Setting<Rational> FEE = Setting.number("fee", "The fee for each member");
  private static final Setting<Long> SIZE = Setting.integer("size", "The most members");

  @Override
  public List<Factory<ValueFunction>> valueFunctions() {
    return List.of(
        Factory.of(
            "read-once",
            "The chance that a network of AND and OR gates succeeds",
            List.of(TASKS, WORKING, SHIRKING),
            TechnologiesPlugin::readOnce));
  }

  private static ValueFunction readOnce(Settings settings) {
    List<String> tasks = settings.get(TASKS);
    Numbers working = settings.get(WORKING);
    Numbers shirking = settings.get(SHIRKING);
    for (int agent = 0; agent < tasks.size(); agent++) {
      if (shirking.exact(agent).compareTo(working.exact(agent)) > 0) {
        throw settings.error(
            SHIRKING, "agent " + (agent + 1) + " does better without effort. Lower this chance");
      }
    }
    return new ReadOnce(tasks, working, shirking);
  }

  @Override
  public List<Factory<Objective>> objectives() {
    return List.of(
        Factory.of(
            "net-utility",
            "Utility less a fee for each member",
            List.of(FEE),
            settings -> new NetUtility(settings.get(FEE).doubleValue())));
  }

  @Override
  public List<Factory<Constraint>> constraints() {
    return List.of(
        Factory.of(
            "max-team",
            "The team has at most a number of members",
            List.of(SIZE),
            settings -> Limits.atMost(Figure.TEAM_SIZE, Rational.of(settings.get(SIZE)))));
  }
}
