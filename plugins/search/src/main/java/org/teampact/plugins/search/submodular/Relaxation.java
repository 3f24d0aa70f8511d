package org.teampact.plugins.search.submodular;

import org.teampact.plugins.search.core.Allowance;

/** Measures the nodes of one search, and gives their {@link Knapsack} its inequalities. */
abstract class Relaxation {
  final Node node;
  final Knapsack knapsack;
  final double[] costs;

  /** Each hired agent's marginal and each candidate's gain, in the team of the hired. */
  final double[] marginals;

  Relaxation(Pool pool, Node node, Knapsack knapsack) {
    this.node = node;
    this.knapsack = knapsack;
    costs = pool.costs;
    marginals = new double[costs.length];
  }

  /** Sets the node's value and the hired agents' marginals; returns false if time ran out. */
  abstract boolean measureHired(Allowance allowance);

  /** Sets the candidates' gains; returns false if time ran out. */
  abstract boolean measureCandidates(Allowance allowance);

  /** Returns by how much a true marginal may be above the measured one. */
  abstract double error(int agent);

  /** Starts on the measured node, whose candidates now stay as they are. */
  abstract void start(Allowance allowance);

  /** Writes the inequalities. */
  abstract void linearize(Allowance allowance);

  /** Learns from the solved knapsack, and returns whether the next inequalities may be tighter. */
  abstract boolean adapt();

  /** Returns how much branching on a candidate is likely to help. */
  abstract double urgency(int agent);

  /** Readies {@link #urgency} for the solved node. */
  void prepareBranching() {}

  /** Returns a share that an agent needs in each of the node's teams that hold it. */
  final double leastShare(int agent) {
    return costs[agent] == 0 ? 0 : costs[agent] / (marginals[agent] + error(agent));
  }
}
