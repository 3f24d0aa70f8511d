package org.teampact.plugins.demand;

import java.util.stream.IntStream;

/** Reads the prices of a demand query. */
final class Prices {
  private Prices() {}

  /** Returns the agents that a query does not exclude by an infinite price, ascending. */
  static int[] domain(double[] prices) {
    return IntStream.range(0, prices.length)
        .filter(agent -> prices[agent] < Double.POSITIVE_INFINITY)
        .toArray();
  }
}
