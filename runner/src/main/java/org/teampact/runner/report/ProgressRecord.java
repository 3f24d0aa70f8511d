package org.teampact.runner.report;

import java.util.ArrayList;
import java.util.List;
import org.teampact.api.solver.ProgressSink;

/** Remembers how a solve's score and bound moved, in bounded memory, and passes each report on. */
public final class ProgressRecord implements ProgressSink {
  static final int MOST_MOMENTS = 600;

  /** The best score and bound known at a time. */
  record Moment(double seconds, double score, double bound) {}

  private final ProgressSink next;
  private final long start = System.nanoTime();
  private final List<Moment> kept = new ArrayList<>();
  private Moment latest = new Moment(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  private long improvements;
  private long stride = 1;

  /** Starts the clock. */
  public ProgressRecord(ProgressSink next) {
    this.next = next;
  }

  @Override
  public void report(double score, double upperBound) {
    remember(score, upperBound);
    next.report(score, upperBound);
  }

  private synchronized void remember(double score, double bound) {
    boolean scoresMore = score > latest.score();
    boolean boundsLower = bound < latest.bound();
    if (!scoresMore && !boundsLower) {
      return;
    }
    latest =
        new Moment(
            (System.nanoTime() - start) / 1e9,
            scoresMore ? score : latest.score(),
            boundsLower ? bound : latest.bound());
    if (improvements++ % stride == 0) {
      kept.add(latest);
    }
    if (kept.size() == MOST_MOMENTS) {
      for (int index = MOST_MOMENTS - 1; index > 0; index -= 2) {
        kept.remove(index);
      }
      stride *= 2;
    }
  }

  /** Returns the improvements, evenly thinned if they were many, with the first and the last. */
  synchronized List<Moment> moments() {
    List<Moment> moments = new ArrayList<>(kept);
    if (!kept.isEmpty() && !kept.contains(latest)) {
      moments.add(latest);
    }
    return moments;
  }
}
