package org.teampact.api.function;

/**
 * Answers demand queries: for prices p it returns a set S with f(S) - p(S) &ge; a f(T) - p(T) for
 * every T, where a is its {@link #factor}.
 */
@FunctionalInterface
public interface DemandOracle {
  /**
   * Returns an a-demand set.
   *
   * @param prices a non-negative price per agent, not to be changed; infinity excludes the agent
   */
  Team demandSet(double[] prices);

  /** Returns the paper's a, in (0, 1]; 1 is exact demand. */
  default double factor() {
    return 1;
  }

  /** Returns whether the inequality holds only in expectation, so that no proof may rest on it. */
  default boolean isRandomized() {
    return false;
  }
}
