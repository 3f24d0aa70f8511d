package org.teampact.plugins.submodular;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.teampact.api.function.Coverage;
import org.teampact.api.model.Instance;
import org.teampact.api.model.InstanceSource;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.RandomAgents;
import org.teampact.api.plugin.Setting;

/**
 * The instances behind the e/(e - 1) hardness of welfare in Aharoni, Hoefer and Talgam-Cohen,
 * "Welfare and Beyond in Multi-Agent Contracts". Every agent covers 1/k of the elements and costs
 * 1/k^2, where k is the setting {@code team}. If k agents partition the elements, their total share
 * is exactly 1 and their welfare 1 - 1/k; no larger team is feasible.
 *
 * <p>The proof's sets come from a promise problem. Here they are uniformly random, so that k of
 * them cover about 1 - 1/e, and a partition is hidden among them on request.
 */
final class MaxCoverReduction {
  private static final Setting<Long> SET_SIZE =
      Setting.integer("set-size", "How many elements each agent covers")
          .atLeast(1)
          .atMost(1_000_000)
          .withDefault("40");
  private static final Setting<Boolean> PLANTED =
      Setting.flag("planted", "Whether team of the agents cover every element between them")
          .withDefault("true");

  private MaxCoverReduction() {}

  static Factory<InstanceSource> factory() {
    return RandomAgents.generator(
        "max-cover-reduction",
        "The paper's reduction from maximum coverage, behind the e/(e-1) hardness of welfare",
        List.of(SET_SIZE, PLANTED),
        (settings, agents) -> {
          int setSize = settings.get(SET_SIZE).intValue();
          boolean planted = settings.get(PLANTED);
          agents.limitEntries(setSize, SET_SIZE);
          if (agents.team() > agents.count()) {
            throw settings.error(
                PLANTED,
                "a team of %s needs at least as many agents, not %s. Lower team or raise agents"
                    .formatted(agents.team(), agents.count()));
          }
          return random -> generate(agents, setSize, planted, random);
        });
  }

  private static Instance generate(
      RandomAgents agents, int setSize, boolean planted, RandomGenerator random) {
    int team = agents.team();
    int elements = team * setSize;
    Matrix drawn = agents.sets(elements, setSize, setSize, random);
    Matrix sets = planted ? withPartition(drawn, team, setSize, random) : drawn;
    Coverage coverage = new Coverage(sets, Numbers.repeat(Rational.of(1, elements), elements));
    return Instance.of(coverage.toFunction(), Rational.of(1, (long) team * team));
  }

  private static Matrix withPartition(Matrix drawn, int team, int setSize, RandomGenerator random) {
    int[] columns = IntStream.range(0, drawn.entryCount()).map(drawn::column).toArray();
    int[] owners = shuffled(drawn.rowCount(), random);
    int[] elements = shuffled(drawn.columnCount(), random);
    for (int part = 0; part < team; part++) {
      int start = drawn.rowStart(owners[part]);
      System.arraycopy(elements, part * setSize, columns, start, setSize);
      Arrays.sort(columns, start, start + setSize);
    }
    int[] starts = IntStream.rangeClosed(0, drawn.rowCount()).map(row -> row * setSize).toArray();
    return Matrix.of(starts, columns, drawn.values(), drawn.columnCount());
  }

  private static int[] shuffled(int count, RandomGenerator random) {
    int[] order = new int[count];
    for (int next = 0; next < count; next++) {
      int place = random.nextInt(next + 1);
      order[next] = order[place];
      order[place] = next;
    }
    return order;
  }
}
