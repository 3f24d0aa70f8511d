package org.teampact.plugins.search.knapsack;

/**
 * One of the {@link ParetoLists}: teams in ascending order of profit, with share and profit counted
 * from the favoured team's. Teams that differ by rounding become one, with the lower share and the
 * higher profit.
 */
final class States {
  double[] shares = new double[16];
  double[] profits = new double[16];
  // Each team's flips since the last checkpoint, and its place there.
  long[] masks = new long[16];
  int[] parents = new int[16];
  int size;

  private final double sameShare;
  private final double sameProfit;
  private final boolean keepsEveryProfit;

  /** Starts a list in which a team gives way to a lighter one of more profit, or only of equal. */
  States(double sameShare, double sameProfit, boolean keepsEveryProfit) {
    this.sameShare = sameShare;
    this.sameProfit = sameProfit;
    this.keepsEveryProfit = keepsEveryProfit;
  }

  /** Becomes another list merged with a copy of it in which every team makes one more flip. */
  void merge(States from, double addedShare, double addedProfit, long bit) {
    clear(2 * from.size);
    double[] keys = keepsEveryProfit ? from.profits : from.shares;
    double shift = keepsEveryProfit ? addedProfit : addedShare;
    for (int kept = 0, flipped = 0; kept < from.size || flipped < from.size; ) {
      boolean flips =
          kept == from.size || (flipped < from.size && keys[flipped] + shift < keys[kept]);
      int source = flips ? flipped++ : kept++;
      double share = from.shares[source] + (flips ? addedShare : 0);
      double profit = from.profits[source] + (flips ? addedProfit : 0);
      if (takesLastPlace(share, profit)) {
        masks[size - 1] = from.masks[source] | (flips ? bit : 0);
        parents[size - 1] = from.parents[source];
      }
    }
  }

  private boolean takesLastPlace(double share, double profit) {
    int last = size - 1;
    if (last >= 0 && profit <= profits[last] + sameProfit) {
      boolean isLighter = keepsEveryProfit && share < shares[last];
      shares[last] = Math.min(share, shares[last]);
      profits[last] = Math.max(profit, profits[last]);
      return isLighter;
    }
    if (last < 0 || keepsEveryProfit || share > shares[last] + sameShare) {
      shares[size++] = share;
    }
    profits[size - 1] = profit;
    return true;
  }

  private void clear(int capacity) {
    size = 0;
    if (capacity > shares.length) {
      int length = capacity + capacity / 4;
      shares = new double[length];
      profits = new double[length];
      masks = new long[length];
      parents = new int[length];
    }
  }
}
