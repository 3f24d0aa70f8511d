package org.teampact.api.function;

import org.teampact.api.number.Matrix;
import org.teampact.api.number.RunningSums;

/** The state of a single clause, in which no move changes another agent's marginal. */
final class AdditiveState implements IncrementalState {
  private final Matrix clause;
  private final double[] weights;
  private final RunningSums total = new RunningSums(1);

  AdditiveState(Matrix clause, double[] weights) {
    this.clause = clause;
    this.weights = weights;
  }

  @Override
  public void add(int agent) {
    total.add(0, gain(agent));
  }

  @Override
  public void remove(int agent) {
    total.remove(0, gain(agent));
  }

  @Override
  public double value() {
    return total.get(0);
  }

  @Override
  public double gain(int agent) {
    int entry = clause.rowStart(agent);
    return entry < clause.rowEnd(agent) ? weights[entry] : 0;
  }

  @Override
  public double marginal(int agent) {
    return gain(agent);
  }

  @Override
  public int lastChanged(int[] members) {
    return 0;
  }
}
