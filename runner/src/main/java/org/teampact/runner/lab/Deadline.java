package org.teampact.runner.lab;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.teampact.api.solver.StopReason;

/** Says when to stop: at Ctrl-C, or once a time has passed since it was made. Thread-safe. */
public final class Deadline {
  private final long start = System.nanoTime();
  private final double allowedSeconds;
  private final BooleanSupplier interruption;

  /** Starts the clock. */
  public Deadline(Optional<Duration> limit, BooleanSupplier interruption) {
    allowedSeconds = limit.map(time -> time.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY);
    this.interruption = interruption;
  }

  /** Returns whether to stop. */
  public boolean hasPassed() {
    return reason() != StopReason.FINISHED;
  }

  /** Returns why to stop, or {@link StopReason#FINISHED} if there is no reason yet. */
  public StopReason reason() {
    if (interruption.getAsBoolean()) {
      return StopReason.INTERRUPTED;
    }
    return secondsLeft() <= 0 ? StopReason.TIME_LIMIT : StopReason.FINISHED;
  }

  /** Returns the time since the start. */
  public double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Returns the time that is left, which is infinite without a limit. */
  public double secondsLeft() {
    return allowedSeconds - seconds();
  }
}
