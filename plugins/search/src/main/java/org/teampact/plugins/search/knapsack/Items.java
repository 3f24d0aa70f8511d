package org.teampact.plugins.search.knapsack;

/** Agents whose values, costs and shares add up, on top of a part that every team has. */
final class Items {
  final double[] values;
  final double[] costs;
  final double[] shares;
  int count;
  double fixedValue;
  double fixedCost;
  double fixedShare;

  Items(int capacity) {
    values = new double[capacity];
    costs = new double[capacity];
    shares = new double[capacity];
  }

  void add(double value, double cost, double share) {
    values[count] = value;
    costs[count] = cost;
    shares[count++] = share;
  }
}
