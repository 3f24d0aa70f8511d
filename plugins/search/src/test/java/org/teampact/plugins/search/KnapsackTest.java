package org.teampact.plugins.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.teampact.api.function.Clauses;
import org.teampact.api.model.Figure;
import org.teampact.api.model.Instance;
import org.teampact.api.model.Limits;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.SolverContext;

/** Knapsacks too large to enumerate, against the textbook table over whole weights. */
class KnapsackTest {
  /** Pisinger's families, and a few kinds of agent with many copies each. */
  enum Family {
    UNCORRELATED,
    WEAKLY_CORRELATED,
    STRONGLY_CORRELATED,
    INVERSELY_CORRELATED,
    SUBSET_SUM,
    FEW_KINDS
  }

  private static final int SEEDS = Integer.getInteger("instances", 25) / 8;
  private static final int NONE = Integer.MIN_VALUE / 2;
  private static final Rational HAIR = Rational.of(10).pow(-18);

  /** An agent's share is its weight over the capacity. */
  private static final class Knapsack {
    final int[] weights;
    final int[] values;
    final int capacity;

    private Knapsack(int[] weights, int[] values, int capacity) {
      this.weights = weights;
      this.values = values;
      this.capacity = capacity;
    }

    static Knapsack of(Family family, int count, int range, int seed) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] drawn = random.ints(count, 1, range + 1).toArray();
      IntUnaryOperator weight =
          item ->
              switch (family) {
                case INVERSELY_CORRELATED -> drawn[item] + range / 10;
                case FEW_KINDS -> drawn[item % 3];
                default -> drawn[item];
              };
      int[] weights = IntStream.range(0, count).map(weight).toArray();
      IntUnaryOperator value =
          item ->
              switch (family) {
                case UNCORRELATED -> random.nextInt(1, range + 1);
                case WEAKLY_CORRELATED -> weights[item] + random.nextInt(range / 5);
                case STRONGLY_CORRELATED, FEW_KINDS -> weights[item] + range / 10;
                case INVERSELY_CORRELATED, SUBSET_SUM -> drawn[item];
              };
      int capacity = range + IntStream.of(weights).sum() / random.nextInt(2, 12);
      return new Knapsack(weights, IntStream.range(0, count).map(value).toArray(), capacity);
    }

    Instance instance() {
      Numbers.Builder costs = Numbers.builder();
      List<Numbers> rows = new ArrayList<>();
      for (int item = 0; item < weights.length; item++) {
        costs.add((long) values[item] * weights[item], capacity);
        rows.add(Numbers.of(values[item]));
      }
      return Instance.of(new Clauses(Matrix.ofRows(rows)).toFunction(), costs.build());
    }

    /** Returns the most profit at each exact weight. */
    double[] table(double costWeight) {
      double[] best = new double[capacity + 1];
      Arrays.fill(best, 1, best.length, NONE);
      for (int item = 0; item < weights.length; item++) {
        double profit = values[item] * (1 - costWeight * weights[item] / capacity);
        for (int load = capacity; load >= weights[item]; load--) {
          best[load] = Math.max(best[load], best[load - weights[item]] + profit);
        }
      }
      return best;
    }
  }

  private static void check(Problem problem, double best) {
    for (long work : new long[] {2_000, 40_000, 20_000_000}) {
      SolverContext context = SolverContext.builder(problem.instance()).workLimit(work).build();
      Solution solution = SoundnessTest.solver(Strategies::knapsack).solve(problem, context);
      Truth.checkClaims(solution, problem, best);
      assertThat(solution.isOptimal() || work < 20_000_000)
          .as("proved: %s", problem.limits())
          .isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void provesEachObjectiveOnTheBudgetAndAHairBelow(Family family) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Knapsack knapsack = Knapsack.of(family, 400, 200, seed);
      int capacity = knapsack.capacity;
      double[] value = knapsack.table(0);
      double[] welfare = knapsack.table(1);
      Problem problem = Problem.of(knapsack.instance());
      Problem below =
          problem.withConstraints(
              List.of(Limits.atMost(Figure.TOTAL_SHARE, Rational.ONE.minus(HAIR))));

      check(problem, most(welfare, capacity));
      check(below, most(welfare, capacity - 1));
      check(problem.withObjective(LinearObjective.VALUE), most(value, capacity));
      check(below.withObjective(LinearObjective.VALUE), most(value, capacity - 1));
      double[] utility = new double[capacity + 1];
      Arrays.setAll(utility, load -> value[load] * (1 - (double) load / capacity));
      check(problem.withObjective(LinearObjective.UTILITY), most(utility, capacity));
    }
  }

  @Test
  void provesWelfareWhereValuesAreWholeAndCostsTiny() {
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      Knapsack knapsack = Knapsack.of(Family.values()[seed % 3], 1500, 60, seed);
      Rational tiny = Rational.of(1, 1000);
      Instance dear = knapsack.instance();
      Instance instance = dear.withCosts(dear.costs().times(tiny));
      Limits budget = Limits.atMost(Figure.TOTAL_SHARE, tiny);
      check(
          Problem.of(instance).withConstraints(List.of(budget)),
          most(knapsack.table(0.001), knapsack.capacity));
    }
  }

  private static double most(double[] byLoad, int limit) {
    return Arrays.stream(byLoad, 0, limit + 1).max().orElseThrow();
  }

  @ParameterizedTest
  @EnumSource
  void provesValueUnderATransferLimit(Family family) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Knapsack knapsack = Knapsack.of(family, 150, 100, seed);
      int[] lightest = new int[IntStream.of(knapsack.values).sum() + 1];
      Arrays.fill(lightest, 1, lightest.length, -NONE);
      for (int item = 0; item < knapsack.values.length; item++) {
        for (int value = lightest.length - 1; value >= knapsack.values[item]; value--) {
          int with = lightest[value - knapsack.values[item]] + knapsack.weights[item];
          lightest[value] = Math.min(lightest[value], with);
        }
      }
      long limit = lightest.length / 5;
      int best =
          IntStream.range(0, lightest.length)
              .filter(value -> (long) value * lightest[value] <= limit * knapsack.capacity)
              .max()
              .orElseThrow();
      Limits transfer = Limits.atMost(Figure.TRANSFER, Rational.of(limit));
      check(Problem.of(knapsack.instance(), LinearObjective.VALUE, List.of(transfer)), best);
    }
  }

  @Test
  void provesAThousandTwinsAHairBelowATransferLimit() {
    Numbers values = Numbers.repeat(Rational.of(7), 1000);
    Numbers costs = Numbers.repeat(Rational.of(1, 100), 1000);
    Instance instance = Instance.of(Clauses.additive(values).toFunction(), costs);
    // A team of k is paid 7k * k / 700, which is 2500 for k = 500.
    Limits transfer = Limits.atMost(Figure.TRANSFER, Rational.of(2500).minus(HAIR));

    check(Problem.of(instance, LinearObjective.WELFARE, List.of(transfer)), 499 * 6.99);
  }

  @Test
  void provesValueUnderALimitOnSize() {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Knapsack knapsack = Knapsack.of(Family.values()[seed % 2], 120, 100, seed);
      int maxSize = 14;
      int[][] best = new int[maxSize + 1][knapsack.capacity + 1];
      for (int item = 0; item < knapsack.values.length; item++) {
        for (int size = maxSize; size > 0; size--) {
          for (int load = knapsack.weights[item]; load <= knapsack.capacity; load++) {
            int with = best[size - 1][load - knapsack.weights[item]] + knapsack.values[item];
            best[size][load] = Math.max(best[size][load], with);
          }
        }
      }
      Limits limits =
          Limits.atMost(Figure.TOTAL_SHARE, Rational.ONE)
              .and(Limits.atMost(Figure.TEAM_SIZE, Rational.of(maxSize)));
      check(
          Problem.of(knapsack.instance(), LinearObjective.VALUE, List.of(limits)),
          best[maxSize][knapsack.capacity]);
    }
  }
}
