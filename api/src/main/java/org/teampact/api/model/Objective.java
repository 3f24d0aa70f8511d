package org.teampact.api.model;

import java.util.Optional;

/** Scores an outcome; higher is better. Implementations are immutable and thread-safe. */
@FunctionalInterface
public interface Objective {
  /** Returns the finite score of a team whose members can all be made to work. */
  double score(Outcome outcome);

  /** Returns the score as a linear form, if it is one. That opens the specialised solvers to it. */
  default Optional<LinearObjective> linear() {
    return Optional.empty();
  }

  /**
   * Returns a score that no outcome beats if its value is at most {@code maxValue}, its cost at
   * least {@code minCost} and its total share at least {@code minTotalShare}. A search prunes with
   * it. Infinity claims nothing.
   */
  default double optimisticScore(double maxValue, double minCost, double minTotalShare) {
    return linear()
        .map(form -> form.optimisticScore(maxValue, minCost, minTotalShare))
        .orElse(Double.POSITIVE_INFINITY);
  }
}
