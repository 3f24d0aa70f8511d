package org.teampact.runner.solve;

import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.teampact.api.solver.ProgressSink;
import org.teampact.runner.text.Plain;
import org.teampact.runner.text.Terminal;

/** Shows a long solve's score, bound and gap on one line, if a person is watching. */
public final class LiveProgress implements ProgressSink, AutoCloseable {
  private static final long QUIET_MILLIS = 500;
  private static final long REDRAW_MILLIS = 100;

  private final Terminal terminal;
  private final Timer timer = new Timer("progress", true);
  private final long start = System.nanoTime();
  private double score = Double.NEGATIVE_INFINITY;
  private double bound = Double.POSITIVE_INFINITY;
  private boolean closed;

  /** Starts watching. */
  public LiveProgress(Terminal terminal) {
    this.terminal = terminal;
    if (terminal.isInteractive()) {
      TimerTask redraw =
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          };
      timer.schedule(redraw, QUIET_MILLIS, REDRAW_MILLIS);
    }
  }

  @Override
  public synchronized void report(double newScore, double newBound) {
    score = Math.max(score, newScore);
    bound = Math.min(bound, newBound);
  }

  private synchronized void draw() {
    if (closed) {
      return;
    }
    String line = String.format(Locale.ROOT, "%5.1f s", (System.nanoTime() - start) / 1e9);
    if (Double.isFinite(score)) {
      line += "  score " + Plain.number(score);
      if (Double.isFinite(bound)) {
        line += "  bound " + Plain.number(bound);
        line += "  gap " + Plain.percent(Result.gap(score, bound));
      }
    }
    terminal.status(line + "  (Ctrl-C to stop)");
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    terminal.status("");
  }
}
