package org.teampact.plugins.demand;

import java.util.Arrays;

/**
 * Keeps the entry with the largest weight x gain - price while the weight rises and gains change. A
 * heap cannot, since each rise reorders the entries. Here every match remembers the weight at which
 * its loser overtakes, and only those matches are replayed.
 */
final class KineticTournament {
  private final double[] gains;
  private final double[] prices;
  // Node k has the children 2k and 2k + 1; entry e is the leaf gains.length + e.
  private final int[] winners;
  private final double[] validUpTo;
  private double weight;

  /** Starts at the weight 0, and takes over both arrays. */
  KineticTournament(double[] gains, double[] prices) {
    this.gains = gains;
    this.prices = prices;
    winners = new int[2 * gains.length];
    validUpTo = new double[winners.length];
    Arrays.fill(validUpTo, Double.POSITIVE_INFINITY);
    for (int node = winners.length - 1; node >= 1; node--) {
      if (node >= gains.length) {
        winners[node] = node - gains.length;
      } else {
        play(node);
      }
    }
  }

  int best() {
    return winners[1];
  }

  double bestScore() {
    return score(best());
  }

  void raiseWeight(double higher) {
    weight = higher;
    replayExpired(1);
  }

  void setGain(int entry, double gain) {
    gains[entry] = gain;
    for (int node = (gains.length + entry) / 2; node >= 1; node /= 2) {
      play(node);
    }
  }

  private double score(int entry) {
    return weight * gains[entry] - prices[entry];
  }

  private void replayExpired(int node) {
    if (validUpTo[node] < weight) {
      replayExpired(2 * node);
      replayExpired(2 * node + 1);
      play(node);
    }
  }

  private void play(int node) {
    int left = winners[2 * node];
    int right = winners[2 * node + 1];
    int winner = score(left) >= score(right) ? left : right;
    int loser = left + right - winner;
    double limit = Math.min(validUpTo[2 * node], validUpTo[2 * node + 1]);
    if (gains[loser] > gains[winner]) {
      limit = Math.min(limit, (prices[loser] - prices[winner]) / (gains[loser] - gains[winner]));
    }
    winners[node] = winner;
    validUpTo[node] = limit;
  }
}
