package org.teampact.api.execution;

import java.io.Serializable;
import java.nio.file.Path;

/**
 * An experiment with its input files, its plugins and Teampact itself, for a machine that has none
 * of them. Its serialised form is good for one run. Only the host implements this, and it may gain
 * methods.
 */
public interface TrialJob extends Serializable {
  /**
   * Starts the experiment in a class loader that shares only the JDK with the caller. That takes
   * about a second, so keep one worker for each process.
   *
   * @param scratch a folder to unpack into, which the caller deletes when the work is over
   */
  TrialWorker start(Path scratch);
}
