package org.teampact.api.function;

import org.teampact.api.number.Matrix;
import org.teampact.api.number.RunningSums;

/**
 * Keeps the sums of two or more clauses in a tournament tree. For an agent in d of k clauses a gain
 * takes O(d) time, and a move or a marginal O(min(k, d log k)).
 */
final class ClausesState implements IncrementalState {
  // Equal sums of decimals can differ by this fraction as doubles; such a lag is a tie.
  private static final double ROUNDING = 1e-15;

  private final Matrix clauses;
  private final double[] weights;
  private final int clauseCount;
  private final RunningSums sums;
  // Clause c is the leaf clauseCount + c, and node i holds the larger of nodes 2i and 2i + 1.
  private final double[] tree;
  // One agent's weight by clause while its marginal is sought, and otherwise zeros.
  private final double[] ownWeights;
  // The most by which two weights of one agent differ, over all who have been members.
  private double widestSpread;

  ClausesState(Matrix clauses, double[] weights) {
    this.clauses = clauses;
    this.weights = weights;
    clauseCount = clauses.columnCount();
    sums = new RunningSums(clauseCount);
    tree = new double[2 * clauseCount];
    ownWeights = new double[clauseCount];
  }

  @Override
  public void add(int agent) {
    int start = clauses.rowStart(agent);
    int end = clauses.rowEnd(agent);
    double least = end - start == clauseCount ? Double.POSITIVE_INFINITY : 0;
    double most = 0;
    for (int entry = start; entry < end; entry++) {
      double weight = weights[entry];
      sums.add(clauses.column(entry), weight);
      least = weight < least ? weight : least;
      most = weight > most ? weight : most;
    }
    widestSpread = Math.max(widestSpread, most - least);
    replay(agent);
  }

  @Override
  public void remove(int agent) {
    for (int entry = clauses.rowStart(agent), end = clauses.rowEnd(agent); entry < end; entry++) {
      sums.remove(clauses.column(entry), weights[entry]);
    }
    replay(agent);
  }

  @Override
  public double value() {
    return tree[1];
  }

  @Override
  public double gain(int agent) {
    double gain = 0;
    for (int entry = clauses.rowStart(agent), end = clauses.rowEnd(agent); entry < end; entry++) {
      double lag = lag(clauseCount + clauses.column(entry));
      double lead = weights[entry] - lag;
      if (lead > gain && (lag == 0 || lead > ROUNDING * tree[1])) {
        gain = lead;
      }
    }
    return gain;
  }

  @Override
  public double marginal(int agent) {
    int start = clauses.rowStart(agent);
    int end = clauses.rowEnd(agent);
    double least = Double.POSITIVE_INFINITY;
    if (end - start == clauseCount) {
      for (int entry = start; entry < end; entry++) {
        double loss = lag(clauseCount + clauses.column(entry)) + weights[entry];
        least = loss < least ? loss : least;
      }
      return least;
    }
    for (int entry = start; entry < end; entry++) {
      ownWeights[clauses.column(entry)] = weights[entry];
    }
    least = leastLoss(1, least);
    for (int entry = start; entry < end; entry++) {
      ownWeights[clauses.column(entry)] = 0;
    }
    return least;
  }

  /**
   * While one clause leads by a member's spread, that member's marginal is its weight there. A move
   * shifts the lead by one spread at most, so a lead of two held before it as well.
   */
  @Override
  public int lastChanged(int[] members) {
    double runnerUp = 0;
    int node = 1;
    while (node < clauseCount) {
      node = tree[2 * node] >= tree[2 * node + 1] ? 2 * node : 2 * node + 1;
      runnerUp = Math.max(runnerUp, tree[node ^ 1]);
    }
    return tree[1] - runnerUp >= 2 * widestSpread ? 0 : -1;
  }

  /** Searches below a node, leaders first, for a lag plus own weight under the least so far. */
  private double leastLoss(int node, double least) {
    double lag = lag(node);
    if (lag >= least) {
      return least;
    }
    if (node >= clauseCount) {
      return Math.min(least, lag + ownWeights[node - clauseCount]);
    }
    int leader = tree[2 * node] >= tree[2 * node + 1] ? 2 * node : 2 * node + 1;
    return leastLoss(leader ^ 1, leastLoss(leader, least));
  }

  private double lag(int node) {
    double lag = tree[1] - tree[node];
    return lag > ROUNDING * tree[1] ? lag : 0;
  }

  private void replay(int agent) {
    int start = clauses.rowStart(agent);
    int end = clauses.rowEnd(agent);
    boolean wholeTree = end - start > clauseCount / 4;
    for (int entry = start; entry < end; entry++) {
      int node = clauseCount + clauses.column(entry);
      tree[node] = sums.get(clauses.column(entry));
      while (!wholeTree && node > 1 && play(node / 2)) {
        node /= 2;
      }
    }
    for (int node = clauseCount - 1; wholeTree && node >= 1; node--) {
      play(node);
    }
  }

  /** Sets a node from its children, and returns whether it changed. */
  private boolean play(int node) {
    double before = tree[node];
    tree[node] = Math.max(tree[2 * node], tree[2 * node + 1]);
    return tree[node] != before;
  }
}
