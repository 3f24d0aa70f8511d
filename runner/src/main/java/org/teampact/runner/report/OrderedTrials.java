package org.teampact.runner.report;

import java.util.BitSet;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.teampact.runner.report.measure.Observation;
import org.teampact.runner.store.ResultsFolder;
import org.teampact.runner.store.StoredTrial;
import org.teampact.runner.store.TrialGrid;

/**
 * A folder's trials in the grid's order, each once, whatever their order in the file. Trials that
 * come early wait in a buffer; if that overflows, the file is read again for the rest.
 */
final class OrderedTrials {
  static final int MOST_WAITING = 20_000;

  private final ResultsFolder folder;
  private final TrialGrid grid;
  private final int mostWaiting;
  private final BitSet stored = new BitSet();
  private final BitSet hasGaps = new BitSet();
  private int next;

  OrderedTrials(ResultsFolder folder, int mostWaiting) {
    this.folder = folder;
    this.mostWaiting = mostWaiting;
    grid = folder.grid();
    folder.forEach(
        trial -> {
          int position = grid.position(trial);
          if (!stored.get(position)) {
            stored.set(position);
            hasGaps.set(position, trial.gaps() != null);
          }
        });
  }

  int count() {
    return stored.cardinality();
  }

  void forEach(Consumer<Observation> action) {
    next = stored.nextSetBit(0);
    while (next >= 0) {
      int first = next;
      NavigableMap<Integer, StoredTrial> waiting = new TreeMap<>();
      folder.forEach(trial -> offer(trial, waiting, action));
      if (next == first) {
        throw new IllegalStateException(folder.path() + " lost trials while it was being read");
      }
    }
  }

  private void offer(
      StoredTrial trial, NavigableMap<Integer, StoredTrial> waiting, Consumer<Observation> action) {
    int position = grid.position(trial);
    if (next < 0 || position < next || !stored.get(position)) {
      return;
    }
    waiting.putIfAbsent(position, trial);
    for (StoredTrial due = waiting.remove(next); due != null; due = waiting.remove(next)) {
      action.accept(new Observation(due, grid.pointAt(next), carriesGaps(next)));
      next = stored.nextSetBit(next + 1);
    }
    if (waiting.size() > mostWaiting) {
      waiting.pollLastEntry();
    }
  }

  // The first of a repetition's trials that has gaps; failing that, its first trial.
  private boolean carriesGaps(int position) {
    int start = position - grid.solverAt(position);
    int firstWithGaps = hasGaps.get(start, start + grid.solvers()).nextSetBit(0);
    return position == (firstWithGaps >= 0 ? start + firstWithGaps : stored.nextSetBit(start));
  }
}
