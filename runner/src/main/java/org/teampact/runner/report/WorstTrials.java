package org.teampact.runner.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.teampact.runner.report.measure.Interval;
import org.teampact.runner.report.measure.Measure;
import org.teampact.runner.report.measure.Observation;

/** The few trials in which a measure is provably largest; the earlier of equals. */
final class WorstTrials {
  private static final int KEPT = 5;

  private final Measure measure;
  private final Comparator<Observation> worstFirst;
  private final List<Observation> worst = new ArrayList<>();

  WorstTrials(Measure measure) {
    this.measure = measure;
    Comparator<Interval> byEnds =
        Comparator.comparingDouble(Interval::low).thenComparingDouble(Interval::high);
    worstFirst = Comparator.comparing(seen -> measure.of(seen.trial()), byEnds.reversed());
  }

  void add(Observation observation) {
    if (!observation.counts(measure) || !measure.of(observation.trial()).hasValue()) {
      return;
    }
    if (worst.size() < KEPT || worstFirst.compare(observation, worst.get(KEPT - 1)) < 0) {
      worst.add(observation);
      worst.sort(worstFirst);
      if (worst.size() > KEPT) {
        worst.remove(KEPT);
      }
    }
  }

  Measure measure() {
    return measure;
  }

  List<Observation> trials() {
    return worst;
  }
}
