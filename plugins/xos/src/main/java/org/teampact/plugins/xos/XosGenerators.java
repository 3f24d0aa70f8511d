package org.teampact.plugins.xos;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.teampact.api.function.Clauses;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Instance;
import org.teampact.api.model.InstanceSource;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.RandomAgents;
import org.teampact.api.plugin.Setting;

/** Random instances in which each agent has a base value, which its cost follows. */
final class XosGenerators {
  private static final int LOWEST_BASE = 20;
  private static final int HIGHEST_BASE = 80;
  private static final int SPREAD = 20;
  private static final Setting<Long> CLAUSES =
      Setting.integer("clauses", "The number of clauses")
          .atLeast(1)
          .atMost(1_000_000)
          .withDefault("8");
  private static final Setting<Long> CLAUSES_PER_AGENT =
      Setting.integer("clauses-per-agent", "How many clauses an agent is in; by default all")
          .atLeast(1)
          .optional();

  private XosGenerators() {}

  static Factory<InstanceSource> additive() {
    return RandomAgents.generator(
        "random-additive",
        "A random additive function, with values from 20 to 80",
        List.of(),
        (settings, agents) ->
            random -> {
              Numbers values = bases(agents, random);
              return agents.withCosts(Clauses.additive(values).toFunction(), values::get, random);
            });
  }

  static Factory<InstanceSource> xos() {
    return RandomAgents.generator(
        "random-xos",
        "A random XOS function, whose clauses vary each agent's base value by up to 20",
        List.of(CLAUSES, CLAUSES_PER_AGENT),
        (settings, agents) -> {
          long clauses = settings.get(CLAUSES);
          long perAgent = Math.min(clauses, settings.find(CLAUSES_PER_AGENT).orElse(clauses));
          agents.limitEntries(perAgent, perAgent < clauses ? CLAUSES_PER_AGENT : CLAUSES);
          return random -> xos(agents, (int) clauses, (int) perAgent, random);
        });
  }

  private static Instance xos(
      RandomAgents agents, int clauses, int perAgent, RandomGenerator random) {
    Numbers bases = bases(agents, random);
    Matrix pattern = agents.sets(clauses, perAgent, perAgent, random);
    int[] weights = new int[pattern.entryCount()];
    Arrays.setAll(
        weights, entry -> (int) bases.get(entry / perAgent) + random.nextInt(-SPREAD, SPREAD + 1));
    // Choosing from one short list keeps millions of entries small.
    Numbers integers =
        Numbers.of(IntStream.rangeClosed(0, HIGHEST_BASE + SPREAD).mapToObj(Rational::of).toList());
    ValueFunction function = new Clauses(pattern.withValues(integers.select(weights))).toFunction();
    return agents.withCosts(function, bases::get, random);
  }

  private static Numbers bases(RandomAgents agents, RandomGenerator random) {
    return RandomAgents.integers(agents.count(), LOWEST_BASE, HIGHEST_BASE, random);
  }
}
