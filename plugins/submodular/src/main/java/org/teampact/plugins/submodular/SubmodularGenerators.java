package org.teampact.plugins.submodular;

import java.util.List;
import java.util.random.RandomGenerator;
import org.teampact.api.function.Coverage;
import org.teampact.api.function.Facilities;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Instance;
import org.teampact.api.model.InstanceSource;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.RandomAgents;
import org.teampact.api.plugin.Setting;

/** Random instances of the submodular functions. An agent's cost follows its value alone. */
final class SubmodularGenerators {
  private static final int MOST_COLUMNS = 50_000_000;
  private static final Setting<Long> ELEMENTS =
      size("elements", "The number of elements; by default 8 per agent").optional();
  private static final Setting<Long> SET_SIZE =
      size("set-size", "The mean size of a set; sizes vary by two thirds of it").withDefault("15");
  private static final Setting<Long> CLIENTS =
      size("clients", "The number of clients; by default 6 per agent").optional();
  private static final Setting<Long> CLIENTS_PER_AGENT =
      size("clients-per-agent", "How many clients an agent can serve").withDefault("10");
  private static final Setting<Long> TARGETS =
      size("targets", "The number of targets; by default 2 per agent").optional();
  private static final Setting<Long> TARGETS_PER_AGENT =
      size("targets-per-agent", "How many targets an agent can reach").withDefault("5");
  private static final Setting<Rational> CAP =
      Setting.number("cap", "The most a team is worth; by default 70 times team").optional();

  private SubmodularGenerators() {}

  static Factory<InstanceSource> coverage() {
    return RandomAgents.generator(
        "random-coverage",
        "A random coverage function, with weights from 1 to 9",
        List.of(ELEMENTS, SET_SIZE),
        (settings, agents) -> {
          int elements = settings.find(ELEMENTS).orElse(8L * agents.count()).intValue();
          int mean = settings.get(SET_SIZE).intValue();
          int spread = 2 * mean / 3;
          agents.limitEntries(Math.min(mean, elements), SET_SIZE);
          return random -> {
            Matrix sets = agents.sets(elements, mean - spread, mean + spread, random);
            Numbers weights = RandomAgents.integers(elements, 1, 9, random);
            return withCosts(agents, new Coverage(sets, weights).toFunction(), random);
          };
        });
  }

  static Factory<InstanceSource> facilityLocation() {
    return RandomAgents.generator(
        "random-facility-location",
        "A random facility-location function, with benefits from 1 to 100",
        List.of(CLIENTS, CLIENTS_PER_AGENT),
        (settings, agents) -> {
          int clients = settings.find(CLIENTS).orElse(6L * agents.count()).intValue();
          int perAgent = Math.min(clients, settings.get(CLIENTS_PER_AGENT).intValue());
          agents.limitEntries(perAgent, CLIENTS_PER_AGENT);
          return random -> {
            Matrix served = agents.sets(clients, perAgent, perAgent, random);
            Numbers benefits = RandomAgents.integers(served.entryCount(), 1, 100, random);
            Facilities facilities = new Facilities(served.withValues(benefits));
            return withCosts(agents, facilities.toFunction(), random);
          };
        });
  }

  static Factory<InstanceSource> probabilisticCoverage() {
    return RandomAgents.generator(
        "random-probabilistic-coverage",
        "Random probabilistic coverage, with chances from 0.05 to 0.95 and weights from 1 to 9",
        List.of(TARGETS, TARGETS_PER_AGENT),
        (settings, agents) -> {
          int targets = settings.find(TARGETS).orElse(2L * agents.count()).intValue();
          int perAgent = Math.min(targets, settings.get(TARGETS_PER_AGENT).intValue());
          agents.limitEntries(perAgent, TARGETS_PER_AGENT);
          return random -> {
            Matrix reachable = agents.sets(targets, perAgent, perAgent, random);
            Numbers percents = RandomAgents.integers(reachable.entryCount(), 5, 95, random);
            Matrix chances = reachable.withValues(percents.times(Rational.of(1, 100)));
            Numbers weights = RandomAgents.integers(targets, 1, 9, random);
            return withCosts(
                agents, new ProbabilisticCoverage(new Chances(chances), weights), random);
          };
        });
  }

  static Factory<InstanceSource> budgetAdditive() {
    return RandomAgents.generator(
        "random-budget-additive",
        "A random budget-additive function, with values from 20 to 80",
        List.of(CAP),
        (settings, agents) -> {
          Rational cap = settings.find(CAP).orElse(Rational.of(70L * agents.team()));
          return random -> {
            Numbers values = RandomAgents.integers(agents.count(), 20, 80, random);
            return withCosts(agents, BudgetAdditive.of(values, cap), random);
          };
        });
  }

  private static Instance withCosts(
      RandomAgents agents, ValueFunction function, RandomGenerator random) {
    return agents.withCosts(function, function.newState().orElseThrow()::gain, random);
  }

  private static Setting<Long> size(String name, String help) {
    return Setting.integer(name, help).atLeast(1).atMost(MOST_COLUMNS);
  }
}
