package org.teampact.api.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.teampact.api.function.DemandOracle;
import org.teampact.api.function.Team;
import org.teampact.api.model.Instance;

/**
 * What one solve is given: counting oracles, randomness, its limits and a progress sink. The clock
 * starts when it is built. Thread-safe.
 */
public final class SolverContext {
  private final ValueOracle values;
  private final LongAdder demandQueries = new LongAdder();
  private final AtomicLong work = new AtomicLong();
  private final long start = System.nanoTime();
  private final long timeLimitNanos;
  private final long workLimit;
  private final long seed;
  private final int threads;
  private final boolean checksState;
  private final BooleanSupplier interruption;
  private final ProgressSink progress;

  private SolverContext(Builder builder) {
    values = new ValueOracle(builder.instance, builder.checksState);
    timeLimitNanos = builder.timeLimitNanos;
    workLimit = builder.workLimit;
    seed = builder.seed;
    threads = builder.threads;
    checksState = builder.checksState;
    interruption = builder.interruption;
    progress = builder.progress;
  }

  /** Starts a context with no limits, one thread and the seed 1. */
  public static Builder builder(Instance instance) {
    return new Builder(instance);
  }

  /** Returns the counting value oracle. */
  public ValueOracle values() {
    return values;
  }

  /** Returns a demand oracle that answers as the given one and counts its queries here. */
  public DemandOracle counted(DemandOracle oracle) {
    return new DemandOracle() {
      @Override
      public Team demandSet(double[] prices) {
        demandQueries.increment();
        return oracle.demandSet(prices);
      }

      @Override
      public double factor() {
        return oracle.factor();
      }

      @Override
      public boolean isRandomized() {
        return oracle.isRandomized();
      }
    };
  }

  /** Returns the number of demand queries so far. */
  public long demandQueries() {
    return demandQueries.sum();
  }

  /**
   * Returns a new generator for one thread, fixed by the seed and the stream's number. Give each
   * worker its own number, so that no draw depends on scheduling.
   */
  public RandomGenerator random(long stream) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + stream).split();
  }

  /** Returns how many threads the solver may keep busy. */
  public int threads() {
    return threads;
  }

  /** Returns whether incremental totals should be checked against recomputation, however slow. */
  public boolean checksState() {
    return checksState;
  }

  /** Returns the time since the solve began. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Returns the time allowed for the whole solve, if it is limited. */
  public Optional<Duration> timeLimit() {
    return timeLimitNanos == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(timeLimitNanos));
  }

  /**
   * Returns the work allowed, if it is limited. A solver must then plan by work and never by the
   * clock or the thread count, so that a seed gives bit-identical results.
   */
  public OptionalLong workLimit() {
    return workLimit == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(workLimit);
  }

  /** Records work done. A unit is about one marginal computed or one agent looked at. */
  public void spend(long units) {
    work.addAndGet(units);
  }

  /** Returns the work recorded so far. */
  public long workDone() {
    return work.get();
  }

  /** Returns whether to return now. It reads the clock, so ask every few thousand steps. */
  public boolean shouldStop() {
    return stopReason() != StopReason.FINISHED;
  }

  /** Returns the limit that has been reached, or {@link StopReason#FINISHED} if none has. */
  public StopReason stopReason() {
    if (interruption.getAsBoolean()) {
      return StopReason.INTERRUPTED;
    }
    if (System.nanoTime() - start >= timeLimitNanos) {
      return StopReason.TIME_LIMIT;
    }
    return work.get() >= workLimit ? StopReason.WORK_LIMIT : StopReason.FINISHED;
  }

  /** Returns where to report a better score or bound. */
  public ProgressSink progress() {
    return progress;
  }

  /** Collects a context's settings. */
  public static final class Builder {
    private final Instance instance;
    private long timeLimitNanos = Long.MAX_VALUE;
    private long workLimit = Long.MAX_VALUE;
    private long seed = 1;
    private int threads = 1;
    private boolean checksState;
    private BooleanSupplier interruption = () -> false;
    private ProgressSink progress = (score, upperBound) -> {};

    private Builder(Instance instance) {
      this.instance = instance;
    }

    /** Limits the time. */
    public Builder timeLimit(Duration limit) {
      boolean fits = limit.compareTo(Duration.ofNanos(Long.MAX_VALUE)) < 0;
      timeLimitNanos = fits ? limit.toNanos() : Long.MAX_VALUE;
      return this;
    }

    /** Limits the work, in the units of {@link SolverContext#spend}. */
    public Builder workLimit(long units) {
      workLimit = units;
      return this;
    }

    /** Sets the seed of every random stream. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Sets how many threads, at least 1, the solver may keep busy. */
    public Builder threads(int count) {
      if (count < 1) {
        throw new IllegalArgumentException("a solver needs a thread, not " + count);
      }
      threads = count;
      return this;
    }

    /** Turns the assert mode on or off. */
    public Builder checksState(boolean checks) {
      checksState = checks;
      return this;
    }

    /** Sets a thread-safe test that turns true when the user wants the best answer so far. */
    public Builder interruption(BooleanSupplier isInterrupted) {
      interruption = isInterrupted;
      return this;
    }

    /** Sets who hears of progress. */
    public Builder progress(ProgressSink sink) {
      progress = sink;
      return this;
    }

    /** Returns the context and starts its clock. */
    public SolverContext build() {
      return new SolverContext(this);
    }
  }
}
