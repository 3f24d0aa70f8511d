package org.teampact.api.solver;

/** Hears how a solve is going. It may be called often and from any thread. */
@FunctionalInterface
public interface ProgressSink {
  /** Takes the best score so far, and the proved bound or infinity. */
  void report(double score, double upperBound);
}
