package org.teampact.runner.lab.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.teampact.api.number.Rational;
import org.teampact.runner.lab.Deadline;

/**
 * Every pure equilibrium of a small game, the highest welfare first.
 *
 * @param found those in which every indifferent player works
 * @param needingIdleTies how many more there are if an indifferent player may shirk
 */
record Equilibria(List<Payout> found, int needingIdleTies) {
  static final int MOST_PLAYERS = 16;

  private static final double TOO_NEAR = 1e-9;

  /** Tries every profile, unless there are too many or the deadline passes. */
  static Optional<Equilibria> of(Game game, Deadline deadline) {
    if (game.players() > MOST_PLAYERS) {
      return Optional.empty();
    }
    Rational[] values = new Rational[1 << game.players()];
    for (int profile = 0; profile < values.length; profile++) {
      if (deadline.hasPassed()) {
        return Optional.empty();
      }
      values[profile] = game.instance().exactValue(game.agents(workers(profile)));
    }
    double[] rounded = Arrays.stream(values).mapToDouble(Rational::doubleValue).toArray();
    List<Payout> found = new ArrayList<>();
    int needingIdleTies = 0;
    for (int profile = 0; profile < values.length; profile++) {
      int[] leanings = leanings(game, profile, values, rounded);
      BitSet workers = workers(profile);
      if (IntStream.range(0, leanings.length)
          .allMatch(at -> workers.get(at) == (leanings[at] >= 0))) {
        found.add(new Payout(game, workers));
      } else if (IntStream.range(0, leanings.length)
          .allMatch(at -> leanings[at] == 0 || workers.get(at) == (leanings[at] > 0))) {
        needingIdleTies++;
      }
    }
    found.sort(Comparator.comparingDouble(Payout::welfare).reversed());
    return Optional.of(new Equilibria(found, needingIdleTies));
  }

  /** Returns the sign of each player's slack. */
  private static int[] leanings(Game game, int profile, Rational[] values, double[] rounded) {
    double largest = rounded[rounded.length - 1];
    int[] leanings = new int[game.players()];
    for (int player = 0; player < leanings.length; player++) {
      int with = profile | 1 << player;
      int without = with - (1 << player);
      double share = game.shares().get(player);
      double cost = game.costs().get(player);
      double slack = share * (rounded[with] - rounded[without]) - cost;
      leanings[player] =
          Math.abs(slack) > TOO_NEAR * (share * largest + cost)
              ? (int) Math.signum(slack)
              : game.slack(player, values[with].minus(values[without]), largest).signum();
    }
    return leanings;
  }

  private static BitSet workers(int profile) {
    return BitSet.valueOf(new long[] {profile});
  }
}
