package org.teampact.plugins.spark;

import java.io.Serializable;
import java.nio.file.Path;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import org.teampact.api.execution.TrialJob;
import org.teampact.api.execution.TrialWorker;

/** A broadcast value. Spark keeps one copy in each process, so its tasks share one worker. */
final class SharedWorker implements Serializable {
  private static final long serialVersionUID = 1;

  private final TrialJob job;
  private transient @Nullable TrialWorker worker;

  SharedWorker(TrialJob job) {
    this.job = job;
  }

  synchronized TrialWorker get() {
    if (worker == null) {
      worker = job.start(Path.of(SparkFiles.getRootDirectory()).toAbsolutePath());
    }
    return worker;
  }
}
