package org.teampact.api.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Instance;
import org.teampact.api.model.InstanceSource;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/**
 * What random generators share: the settings {@code agents} and {@code team}, size limits and the
 * rule for costs. An agent's cost is its worth divided by {@code team}, times a uniform factor from
 * 0.5 to 1.5, so about {@code team} average agents who do not overlap use up the whole value.
 */
public final class RandomAgents {
  private static final int MOST_AGENTS = 5_000_000;
  private static final int MOST_ENTRIES = 50_000_000;
  private static final long FINEST_SCALE = 1_000_000_000_000_000L;
  private static final Setting<Long> TEAM =
      Setting.integer(
              "team",
              "About this many average agents, without overlap, use up the whole value;"
                  + " by default the square root of agents, and at least 2")
          .atLeast(1)
          .atMost(10L * MOST_AGENTS)
          .optional();

  private final Settings settings;
  private final Setting<Long> agents;
  private final int count;
  private final int team;

  private RandomAgents(Settings settings, Setting<Long> agents) {
    this.settings = settings;
    this.agents = agents;
    count = Math.toIntExact(settings.get(agents));
    team = Math.toIntExact(settings.find(TEAM).orElse(Math.max(2, Math.round(Math.sqrt(count)))));
  }

  /** Declares a generator of up to five million agents, with its own further settings. */
  public static Factory<InstanceSource> generator(
      String name,
      String summary,
      List<? extends Setting<?>> ownSettings,
      BiFunction<Settings, RandomAgents, InstanceSource> creator) {
    return generator(name, summary, MOST_AGENTS, ownSettings, creator);
  }

  /** Declares a generator with its own limit on the number of agents. */
  public static Factory<InstanceSource> generator(
      String name,
      String summary,
      int mostAgents,
      List<? extends Setting<?>> ownSettings,
      BiFunction<Settings, RandomAgents, InstanceSource> creator) {
    Setting<Long> agents =
        Setting.integer("agents", "The number of agents").atLeast(1).atMost(mostAgents);
    List<Setting<?>> all = new ArrayList<>(List.of(agents, TEAM));
    all.addAll(ownSettings);
    return Factory.of(
        name, summary, all, given -> creator.apply(given, new RandomAgents(given, agents)));
  }

  /** Returns the number of agents. */
  public int count() {
    return count;
  }

  /** Returns the setting {@code team}, or its default. */
  public int team() {
    return team;
  }

  /**
   * Refuses an instance of more than 50 million entries, before it is made.
   *
   * @param perAgent how many entries an agent has on average
   * @param cause the setting that decides it
   */
  public void limitEntries(long perAgent, Setting<?> cause) {
    if (perAgent > MOST_ENTRIES / count) {
      throw settings.error(
          settings.isGiven(cause) ? cause : agents,
          "%s agents with %s entries each are past the limit of %s entries. Lower agents or %s"
              .formatted(count, perAgent, MOST_ENTRIES, cause.name()));
    }
  }

  /**
   * Draws a uniform set of columns for each agent, and returns a matrix of ones.
   *
   * @param fewest the smallest size of a set; sizes are uniform, and cut to the number of columns
   * @param most the largest size
   */
  public Matrix sets(int columnCount, int fewest, int most, RandomGenerator random) {
    int[] starts = new int[count + 1];
    for (int agent = 0; agent < count; agent++) {
      starts[agent + 1] = starts[agent] + Math.min(columnCount, random.nextInt(fewest, most + 1));
    }
    int[] columns = new int[starts[count]];
    BitSet taken = new BitSet(columnCount + 1);
    // A bit that stays set spares each clear a search for the highest one.
    taken.set(columnCount);
    for (int agent = 0; agent < count; agent++) {
      int end = starts[agent + 1];
      // Floyd's sampling: one draw for each entry, however full the set.
      for (int entry = starts[agent]; entry < end; entry++) {
        int highest = columnCount - (end - entry);
        int drawn = random.nextInt(highest + 1);
        columns[entry] = taken.get(drawn) ? highest : drawn;
        taken.set(columns[entry]);
      }
      for (int entry = starts[agent]; entry < end; entry++) {
        taken.clear(columns[entry]);
      }
      Arrays.sort(columns, starts[agent], end);
    }
    return Matrix.of(starts, columns, Numbers.repeat(Rational.ONE, columns.length), columnCount);
  }

  /** Draws whole numbers uniformly from an inclusive range. */
  public static Numbers integers(int size, int lowest, int highest, RandomGenerator random) {
    double[] drawn = new double[size];
    Arrays.setAll(drawn, index -> random.nextInt(lowest, highest + 1));
    return Numbers.lazy(drawn, index -> Rational.of((long) drawn[index]));
  }

  /** Returns an instance with costs drawn from each agent's worth, as decimals of six digits. */
  public Instance withCosts(
      ValueFunction function, IntToDoubleFunction worth, RandomGenerator random) {
    Numbers.Builder costs = Numbers.builder();
    for (int agent = 0; agent < count; agent++) {
      double cost = worth.applyAsDouble(agent) * random.nextDouble(0.5, 1.5) / team;
      long scale = 1;
      while (cost * scale < 100_000 && scale < FINEST_SCALE) {
        scale *= 10;
      }
      costs.add(Math.round(cost * scale), scale);
    }
    return Instance.of(function, costs.build());
  }
}
