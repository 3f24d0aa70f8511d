package org.teampact.plugins.demand;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.teampact.api.function.Clauses;
import org.teampact.api.function.Coverage;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Instance;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/** Random instances and prices for one test case. */
final class Samples {
  private static final List<Rational> REWARDS =
      List.of(Rational.ONE, Rational.parse("1e-9"), Rational.parse("1e12"));

  private final SplittableRandom random;

  Samples(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Clauses within a few percent of each other, with some weights 0. */
  Instance clauses(int agents, int count) {
    List<Numbers> rows =
        random
            .doubles(agents, 1, 10)
            .mapToObj(
                base ->
                    Numbers.of(
                        random
                            .doubles(count, 0.95, 1.05)
                            .map(tilt -> random.nextInt(6) == 0 ? 0 : base * tilt)
                            .toArray()))
            .toList();
    return rewarded(new Clauses(Matrix.ofRows(rows)).toFunction());
  }

  Instance coverage(int agents, int elements) {
    int[][] sets = new int[agents][];
    for (int agent = 0; agent < agents; agent++) {
      sets[agent] = random.ints(random.nextInt(6), 0, elements).toArray();
    }
    Numbers weights = Numbers.of(random.doubles(elements, 1, 10).toArray());
    return rewarded(new Coverage(Matrix.ofSets(sets, elements), weights).toFunction());
  }

  /** A submodular black box whose empty team is worth something. */
  Instance concave(int agents) {
    double[] weights = random.doubles(agents, 0, 10).toArray();
    return rewarded(
        ValueFunction.of(
            agents,
            team -> Math.sqrt(1 + team.stream().mapToDouble(agent -> weights[agent]).sum()),
            FunctionClass.SUBMODULAR));
  }

  /** Any monotone function of the size, so that surplus has several peaks. */
  Instance symmetric(int agents) {
    double[] values = random.doubles(agents + 1, 0, 10).sorted().toArray();
    return rewarded(
        ValueFunction.of(agents, team -> values[(int) team.size()], FunctionClass.SYMMETRIC));
  }

  /** Prices near the agents' own gains, some of them 0 or infinite. */
  double[] prices(Instance instance) {
    double level = random.nextDouble(0.1, 1.5);
    return IntStream.range(0, instance.listedAgentCount())
        .mapToDouble(
            agent ->
                switch (random.nextInt(12)) {
                  case 0 -> 0;
                  case 1 -> Double.POSITIVE_INFINITY;
                  default ->
                      random.nextDouble(level)
                          * (instance.value(Team.of(agent)) - instance.value(Team.EMPTY));
                })
        .toArray();
  }

  private Instance rewarded(ValueFunction function) {
    return Instance.of(function, Rational.ONE).withReward(REWARDS.get(random.nextInt(3)));
  }
}
