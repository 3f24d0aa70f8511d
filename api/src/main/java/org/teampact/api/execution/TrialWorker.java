package org.teampact.api.execution;

import java.util.List;

/** Runs trials of one experiment. Thread-safe. Only the host implements this. */
public interface TrialWorker {
  /**
   * Runs a batch from {@link Workload#take} on one core, and returns the results for {@link
   * Workload#store}. A trial that fails is a result too. Running a batch again does no harm.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  List<String> run(long[] trials);
}
