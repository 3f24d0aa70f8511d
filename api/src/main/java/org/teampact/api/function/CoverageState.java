package org.teampact.api.function;

import org.teampact.api.number.Matrix;
import org.teampact.api.number.RunningSums;

/** Counts who covers each element. A move or a gain walks one set; a marginal is looked up. */
final class CoverageState implements IncrementalState {
  private final Matrix sets;
  private final double[] weights;
  private final int[] holderCounts;
  // The exclusive-or of an element's holders, which names the holder when there is only one.
  private final int[] holders;
  private final RunningSums marginals;
  private final RunningSums total = new RunningSums(1);
  private final ChangedMembers changed;

  CoverageState(Matrix sets, double[] weights) {
    this.sets = sets;
    this.weights = weights;
    holderCounts = new int[weights.length];
    holders = new int[weights.length];
    marginals = new RunningSums(sets.rowCount());
    changed = new ChangedMembers(sets.rowCount());
  }

  @Override
  public void add(int agent) {
    changed.clear();
    for (int entry = sets.rowStart(agent), end = sets.rowEnd(agent); entry < end; entry++) {
      int element = sets.column(entry);
      int others = holderCounts[element]++;
      if (others == 0) {
        total.add(0, weights[element]);
        marginals.add(agent, weights[element]);
      } else if (others == 1) {
        marginals.remove(holders[element], weights[element]);
        changed.add(holders[element]);
      }
      holders[element] ^= agent;
    }
  }

  @Override
  public void remove(int agent) {
    changed.clear();
    for (int entry = sets.rowStart(agent), end = sets.rowEnd(agent); entry < end; entry++) {
      int element = sets.column(entry);
      int others = --holderCounts[element];
      holders[element] ^= agent;
      if (others == 0) {
        total.remove(0, weights[element]);
        marginals.remove(agent, weights[element]);
      } else if (others == 1) {
        marginals.add(holders[element], weights[element]);
        changed.add(holders[element]);
      }
    }
  }

  @Override
  public double value() {
    return total.get(0);
  }

  @Override
  public double gain(int agent) {
    double gain = 0;
    for (int entry = sets.rowStart(agent), end = sets.rowEnd(agent); entry < end; entry++) {
      int element = sets.column(entry);
      if (holderCounts[element] == 0) {
        gain += weights[element];
      }
    }
    return gain;
  }

  @Override
  public double marginal(int agent) {
    return marginals.get(agent);
  }

  @Override
  public int lastChanged(int[] members) {
    return changed.copyTo(members);
  }
}
