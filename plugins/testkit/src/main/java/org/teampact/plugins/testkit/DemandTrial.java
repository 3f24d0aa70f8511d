package org.teampact.plugins.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.teampact.api.function.DemandOracle;
import org.teampact.api.function.Team;

/** Asks an oracle at seeded prices, and compares each answer with every other team. */
final class DemandTrial {
  private static final int PRICE_LISTS = 24;
  private static final int DRAWS = 100;
  private static final int STANDARD_ERRORS = 4;

  private DemandTrial() {}

  /** Tries an oracle for the table's function multiplied by a reward. */
  static void run(DemandOracle oracle, ValueTable table, double reward) {
    double factor = oracle.factor();
    if (!(factor > 0 && factor <= 1)) {
      fail("the demand factor is " + factor + "; it must be in (0, 1]");
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < PRICE_LISTS; round++) {
      double[] prices = prices(table, reward, round, random);
      double[] answers =
          IntStream.range(0, oracle.isRandomized() ? DRAWS : 1)
              .mapToDouble(draw -> surplus(ask(oracle, prices), reward, table, prices))
              .toArray();
      DoubleSummaryStatistics summary = Arrays.stream(answers).summaryStatistics();
      // Half the range bounds the standard deviation.
      double chance =
          STANDARD_ERRORS * (summary.getMax() - summary.getMin()) / 2 / Math.sqrt(DRAWS);
      double reached = summary.getAverage() + chance + Checks.TOLERANCE * reward * table.largest();
      for (Team rival : table.teams) {
        double promised = surplus(rival, factor * reward, table, prices);
        if (promised > reached) {
          fail(
              "at the prices %s the demand set's surplus is %s, but the factor %s promises %s by %s"
                  .formatted(
                      Arrays.toString(prices), summary.getAverage(), factor, promised, rival));
        }
      }
    }
  }

  private static double[] prices(
      ValueTable table, double reward, int round, SplittableRandom random) {
    double[] prices = new double[table.agents];
    double level = Math.pow(2, round % 4 - 2);
    for (int agent = 0; agent < prices.length; agent++) {
      double worth = Math.max(0, table.marginal(random.nextInt(table.values.length), agent));
      double typical = round % 3 == 0 ? table.largest() / prices.length : worth;
      prices[agent] =
          switch (random.nextInt(12)) {
            case 0 -> 0;
            case 1 -> Double.POSITIVE_INFINITY;
            default -> reward * level * typical * random.nextDouble(0.1, 1.5);
          };
    }
    return prices;
  }

  private static Team ask(DemandOracle oracle, double[] prices) {
    double[] given = prices.clone();
    Team answer = oracle.demandSet(given);
    assertArrayEquals(prices, given, "the oracle changed its prices");
    if (!answer.isWithin(prices.length)
        || answer.stream().anyMatch(agent -> Double.isInfinite(prices[agent]))) {
      fail(
          "at the prices %s the demand set %s has an excluded agent"
              .formatted(Arrays.toString(prices), answer));
    }
    return answer;
  }

  private static double surplus(Team team, double weight, ValueTable table, double[] prices) {
    double price = 0;
    for (int agent : team.toArray()) {
      price += prices[agent];
    }
    return weight * table.values[Checks.bits(team)] - price;
  }
}
