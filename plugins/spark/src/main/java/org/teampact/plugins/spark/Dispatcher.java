package org.teampact.plugins.spark;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.teampact.api.execution.Workload;

/**
 * Keeps each core supplied with batches. A batch is a Spark job of its own, so its results are
 * stored as soon as it ends, no core waits for another, and the driver holds only those in flight.
 */
final class Dispatcher {
  private static final int BATCHES_PER_CORE = 2;
  private static final int LARGEST_BATCH = 1024;
  private static final long POLL_MILLIS = 5;

  /**
   * A batch on its way.
   *
   * @param groups each is one {@link Workload#take}, whose trials stay together
   */
  private record Batch(List<long[]> groups, JavaFutureAction<List<String[]>> results) {}

  private final JavaSparkContext spark;
  private final Workload workload;
  private final Broadcast<SharedWorker> worker;
  private final List<Batch> inFlight = new ArrayList<>();
  private final Deque<long[]> handedBack = new ArrayDeque<>();
  private int batchSize = 1;

  Dispatcher(JavaSparkContext spark, Workload workload) {
    this.spark = spark;
    this.workload = workload;
    worker = spark.broadcast(new SharedWorker(workload.job()));
  }

  void run() {
    try {
      while (!workload.isCancelled() && (waiting() > 0 || !inFlight.isEmpty())) {
        // Asked each time, since workers come and go.
        int slots = BATCHES_PER_CORE * spark.defaultParallelism();
        while (inFlight.size() < slots && waiting() > 0) {
          submit((int) Math.min(batchSize, Math.max(1, waiting() / slots)));
        }
        if (!collectFinished()) {
          Thread.sleep(POLL_MILLIS);
        }
      }
    } catch (InterruptedException cancelled) {
      // The flag stays cleared, or Spark could not be stopped in good order.
      inFlight.forEach(batch -> batch.results().cancel(true));
    } catch (ExecutionException failed) {
      Throwable cause = failed.getCause() == null ? failed : failed.getCause();
      throw new IllegalStateException(cause.getMessage(), cause);
    }
  }

  private long waiting() {
    return handedBack.size() + workload.remaining();
  }

  private void submit(int size) {
    List<long[]> groups = new ArrayList<>();
    while (groups.size() < size && waiting() > 0) {
      groups.add(handedBack.isEmpty() ? workload.take(1) : handedBack.remove());
    }
    inFlight.add(
        new Batch(
            groups,
            spark.parallelize(groups, 1).mapPartitions(new BatchTask(worker)).collectAsync()));
  }

  private boolean collectFinished() throws InterruptedException, ExecutionException {
    boolean any = false;
    for (Iterator<Batch> batches = inFlight.iterator(); batches.hasNext(); ) {
      Batch batch = batches.next();
      if (batch.results().isDone()) {
        batches.remove();
        accept(batch.groups(), batch.results().get());
        any = true;
      }
    }
    return any;
  }

  private void accept(List<long[]> groups, List<String[]> results) {
    results.forEach(group -> workload.store(List.of(group)));
    handedBack.addAll(groups.subList(results.size(), groups.size()));
    batchSize =
        results.size() < groups.size()
            ? results.size()
            : Math.min(LARGEST_BATCH, Math.max(batchSize, 2 * groups.size()));
  }
}
