package org.teampact.runner.store;

import java.util.SplittableRandom;

/**
 * One of several parts of an experiment, whose sizes differ by at most one trial.
 *
 * @param index from 1
 */
public record Shard(int index, int count) {
  /** Returns how many of a grid's trials are in this part. */
  public int shareOf(int trials) {
    return trials / count + (index <= trials % count ? 1 : 0);
  }

  /**
   * Returns the part that has a trial. Trials are dealt in rounds, each part getting all the
   * solvers of one repetition, which share its optima. What is left is dealt trial by trial.
   */
  public static Shard holding(int position, TrialGrid grid, int count) {
    int draw = position / grid.solvers();
    int round = draw / count;
    if (round == grid.size() / grid.solvers() / count) {
      return new Shard(position % count + 1, count);
    }
    // Without the shift, one part could get every trial at an axis's hardest value.
    long shift = new SplittableRandom(round).nextLong() >>> 2;
    return new Shard((int) ((draw + shift) % count) + 1, count);
  }

  /** Returns whether a trial is in this part. */
  public boolean holds(int position, TrialGrid grid) {
    return holding(position, grid, count).index == index;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
