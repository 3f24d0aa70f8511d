package org.teampact.plugins.submodular;

import org.teampact.api.function.IncrementalState;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.RunningSums;

/**
 * Keeps each target's summed hazard and its count of certain members, so that a removal never
 * divides by 0 or by a product that has underflowed. Each query or move walks one row.
 */
final class ProbabilisticCoverageState implements IncrementalState {
  private final Chances chances;
  private final Matrix matrix;
  private final Numbers weights;
  private final Matrix agentsByTarget;
  private final RunningSums hazards;
  private final int[] certainCounts;
  // A target's weight, split into the expected parts that are reached and missed.
  private final double[] reached;
  private final double[] missed;
  private final RunningSums total = new RunningSums(1);
  private final boolean[] isMember;
  private int size;
  private int lastMoved = -1;

  ProbabilisticCoverageState(Chances chances, Numbers weights, Matrix agentsByTarget) {
    this.chances = chances;
    this.weights = weights;
    this.agentsByTarget = agentsByTarget;
    matrix = chances.matrix();
    hazards = new RunningSums(weights.size());
    certainCounts = new int[weights.size()];
    reached = new double[weights.size()];
    missed = weights.toDoubles();
    isMember = new boolean[matrix.rowCount()];
  }

  @Override
  public void add(int agent) {
    move(agent, 1);
  }

  @Override
  public void remove(int agent) {
    move(agent, -1);
  }

  @Override
  public double value() {
    return total.get(0);
  }

  @Override
  public double gain(int agent) {
    double gain = 0;
    for (int entry = matrix.rowStart(agent), end = matrix.rowEnd(agent); entry < end; entry++) {
      gain += chances.probability(entry) * missed[matrix.column(entry)];
    }
    return gain;
  }

  @Override
  public double marginal(int agent) {
    double marginal = 0;
    for (int entry = matrix.rowStart(agent), end = matrix.rowEnd(agent); entry < end; entry++) {
      int target = matrix.column(entry);
      double probability = chances.probability(entry);
      boolean certain = chances.isCertain(entry);
      if (probability <= 0.999) {
        marginal += missed[target] * probability / (1 - probability);
      } else if (certainCounts[target] == (certain ? 1 : 0)) {
        double others = hazards.get(target) - (certain ? 0 : chances.hazard(entry));
        marginal += weights.get(target) * probability * StrictMath.exp(-others);
      }
    }
    return marginal;
  }

  @Override
  public int lastChanged(int[] members) {
    if (lastMoved < 0) {
      return 0;
    }
    int start = matrix.rowStart(lastMoved);
    int end = matrix.rowEnd(lastMoved);
    long neighbours = 0;
    for (int entry = start; entry < end; entry++) {
      int target = matrix.column(entry);
      neighbours += agentsByTarget.rowEnd(target) - agentsByTarget.rowStart(target);
    }
    // Listing must cost less than asking every member would.
    if (neighbours >= (long) size * (end - start) && end > start) {
      return -1;
    }
    int count = 0;
    for (int entry = start; entry < end; entry++) {
      int target = matrix.column(entry);
      for (int at = agentsByTarget.rowStart(target); at < agentsByTarget.rowEnd(target); at++) {
        int agent = agentsByTarget.column(at);
        if (isMember[agent] && agent != lastMoved) {
          // Unmarked for now, so that it is listed once.
          isMember[agent] = false;
          members[count++] = agent;
        }
      }
    }
    for (int listed = 0; listed < count; listed++) {
      isMember[members[listed]] = true;
    }
    return count;
  }

  private void move(int agent, int step) {
    isMember[agent] = step > 0;
    size += step;
    lastMoved = agent;
    for (int entry = matrix.rowStart(agent), end = matrix.rowEnd(agent); entry < end; entry++) {
      int target = matrix.column(entry);
      if (chances.isCertain(entry)) {
        certainCounts[target] += step;
      } else if (step > 0) {
        hazards.add(target, chances.hazard(entry));
      } else {
        hazards.remove(target, chances.hazard(entry));
      }
      split(target);
    }
  }

  private void split(int target) {
    double weight = weights.get(target);
    double hazard = certainCounts[target] > 0 ? Double.POSITIVE_INFINITY : hazards.get(target);
    total.remove(0, reached[target]);
    // The smaller part is computed and the larger one follows, so both keep their digits.
    if (hazard < 0.5) {
      reached[target] = -weight * StrictMath.expm1(-hazard);
      missed[target] = weight - reached[target];
    } else {
      missed[target] = weight * StrictMath.exp(-hazard);
      reached[target] = weight - missed[target];
    }
    total.add(0, reached[target]);
  }
}
