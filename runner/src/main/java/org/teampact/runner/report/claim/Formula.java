package org.teampact.runner.report.claim;

/** A claim's limit, in the number of agents and the solver's guarantee. */
@FunctionalInterface
public interface Formula {
  /** Returns the limit, or NaN if it is undefined or needs a guarantee that is NaN. */
  double at(double agents, double guarantee);
}
