package org.teampact.runner.report.measure;

import org.teampact.runner.store.StoredTrial;

/**
 * A stored trial in its place in the grid.
 *
 * @param carriesGaps true for one trial of each repetition of a point, whose gaps then count
 */
public record Observation(StoredTrial trial, int point, boolean carriesGaps) {
  /** Returns whether this trial counts towards a measure's statistics. */
  public boolean counts(Measure measure) {
    return measure.isGap() ? carriesGaps : !trial.failed();
  }

  /** Returns the solver's index, or 0 for a measure that is the same for all solvers. */
  public int subject(Measure measure) {
    return measure.isGap() ? 0 : trial.solverIndex();
  }
}
