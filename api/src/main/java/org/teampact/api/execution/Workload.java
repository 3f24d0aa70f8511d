package org.teampact.api.execution;

import java.nio.file.Path;
import java.util.List;

/**
 * The trials that an experiment still needs, and the way back for their results. Thread-safe. Only
 * the host implements this, and it may gain methods.
 */
public interface Workload {
  /** Returns all that a worker needs. It holds jars and input files, so send it to each once. */
  TrialJob job();

  /**
   * Returns the jars that a worker needs on its class path to deserialise the job. They hold none
   * but Teampact's own classes.
   */
  List<Path> jobClassPath();

  /** Returns how many trials have not been taken yet. */
  long remaining();

  /**
   * Takes the numbers of the next trials, for {@link TrialWorker#run}.
   *
   * @param count at least 1; a few more come where they share work
   * @return fewer at the end, and then none
   */
  long[] take(int count);

  /** Stores a worker's results, in any order. A trial that is already stored is passed over. */
  void store(List<String> results);

  /** Returns whether the user has asked to stop. */
  boolean isCancelled();
}
