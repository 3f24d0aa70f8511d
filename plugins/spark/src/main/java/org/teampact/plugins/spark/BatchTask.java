package org.teampact.plugins.spark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.teampact.api.execution.TrialWorker;

/**
 * Runs groups of trials until its time is up, and leaves the rest to be sent again. Otherwise a
 * batch that was sized on easy trials could hold hours of hard ones.
 */
final class BatchTask implements FlatMapFunction<Iterator<long[]>, String[]> {
  private static final long serialVersionUID = 1;
  private static final Duration TIME = Duration.ofSeconds(2);

  private final Broadcast<SharedWorker> shared;

  BatchTask(Broadcast<SharedWorker> shared) {
    this.shared = shared;
  }

  @Override
  public Iterator<String[]> call(Iterator<long[]> groups) {
    TrialWorker worker = shared.value().get();
    long start = System.nanoTime();
    List<String[]> results = new ArrayList<>();
    do {
      results.add(worker.run(groups.next()).toArray(String[]::new));
    } while (groups.hasNext() && System.nanoTime() - start < TIME.toNanos());
    return results.iterator();
  }
}
