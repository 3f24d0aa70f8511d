package org.teampact.api.model;

/** Admits or rejects an outcome. Implementations are immutable and thread-safe. */
@FunctionalInterface
public interface Constraint {
  /** Returns whether a team, whose members can all be made to work, is allowed. */
  boolean admits(Outcome outcome);

  /** Returns limits that every admitted outcome keeps, with which solvers prune and bound. */
  default Limits limits() {
    return Limits.NONE;
  }

  /** Returns whether, conversely, every outcome within {@link #limits} is admitted. */
  default boolean isJustLimits() {
    return false;
  }
}
