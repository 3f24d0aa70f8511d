package org.teampact.api.execution;

/** Runs an experiment's trials somewhere other than on the host's own threads. */
@FunctionalInterface
public interface TrialExecutor {
  /**
   * Sends the workload's job to its workers, has them run each batch of trials and stores what they
   * return. Returns when every trial is stored, and promptly once the workload is cancelled. If it
   * throws, what was stored is kept and the next run does the rest.
   */
  void execute(Workload workload);
}
