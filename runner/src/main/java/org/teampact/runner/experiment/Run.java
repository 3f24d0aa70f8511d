package org.teampact.runner.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.teampact.runner.config.Configuration;
import org.teampact.runner.store.InputCopies;
import org.teampact.runner.store.ResultStore;
import org.teampact.runner.store.TrialGrid;
import org.teampact.runner.text.Terminal;

/** Runs the trials that a folder lacks. */
public final class Run {
  private static final int MOST_FAILURES_SHOWN = 3;
  private static final int BATCHES_TO_BALANCE = 8;

  private final Plan plan;
  private final ResultStore store;
  private final Terminal terminal;
  private final AtomicInteger failures = new AtomicInteger();

  /** Prepares to fill a store that {@link #open} returned. */
  public Run(Plan plan, ResultStore store, Terminal terminal) {
    this.plan = plan;
    this.store = store;
    this.terminal = terminal;
  }

  /** Locks a folder for an experiment, unless it belongs to another. */
  public static ResultStore open(Plan plan, Path folder, Terminal terminal) throws IOException {
    return ResultStore.open(folder, plan.manifest(), plan::hasId, terminal);
  }

  /** Returns once every trial is stored, or soon after the user interrupts. */
  public void complete(int threads, BooleanSupplier isCancelled) throws IOException {
    Configuration configuration = plan.file().configuration();
    InputCopies.write(store, configuration.render(), configuration.files());
    Backlog backlog = new Backlog(store);
    int total = plan.manifest().expectedTrials();
    int stored = total - backlog.remaining();
    if (stored > 0) {
      terminal.note(
          String.format(
              Locale.ROOT,
              "%s already has %,d of the %,d trials.",
              store.folder().path(),
              stored,
              total));
    }
    try (Progress progress = new Progress(terminal, "trials", stored, total)) {
      int lanes = Math.min(threads, backlog.remaining());
      Lanes.run(lanes, () -> runHere(backlog, lanes, progress), store, isCancelled);
    }
  }

  private void runHere(Backlog backlog, int lanes, Progress progress) {
    TrialRunner runner = plan.injector().getInstance(TrialRunner.class);
    int solvers = plan.experiment().grid().solvers();
    while (!Thread.currentThread().isInterrupted()) {
      // A repetition's solvers share one instance, until there are too few trials to go round.
      boolean plenty = backlog.remaining() > (long) BATCHES_TO_BALANCE * lanes * solvers;
      long[] batch = backlog.take(plenty ? solvers : 1);
      if (batch.length == 0) {
        return;
      }
      runner.run(batch, trial -> record(trial, progress));
    }
  }

  private void record(Trial trial, Progress progress) {
    TrialGrid grid = plan.experiment().grid();
    boolean failed = trial.ending() instanceof Trial.Failure;
    try {
      store.append(trial.position(), TrialJson.line(trial, grid), failed);
    } catch (IOException unwritten) {
      throw new UncheckedIOException(unwritten);
    }
    progress.advance(failed);
    if (trial.ending() instanceof Trial.Failure failure) {
      showFailure(
          trial
              .point()
              .trialId(grid.solverAt(trial.position()), grid.repetitionAt(trial.position())),
          failure.message());
    }
  }

  private void showFailure(String id, String message) {
    if (failures.incrementAndGet() <= MOST_FAILURES_SHOWN) {
      terminal.warn("trial " + id + " failed: " + message);
    }
  }
}
