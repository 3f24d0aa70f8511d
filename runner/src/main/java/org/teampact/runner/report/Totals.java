package org.teampact.runner.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.teampact.runner.report.measure.Interval;
import org.teampact.runner.report.measure.Measure;
import org.teampact.runner.report.measure.Observation;
import org.teampact.runner.report.measure.Tally;
import org.teampact.runner.report.page.Table;
import org.teampact.runner.store.Manifest;
import org.teampact.runner.store.StoredTrial;

/** Each solver and each gap over the whole experiment. */
final class Totals {
  private static final class SolverTotal {
    final Tally scores = new Tally();
    final Tally ratios = new Tally();
    final Tally seconds = new Tally();
    final Tally queries = new Tally();
    int trials;
    int failed;
    int optimal;
    int stoppedByClock;
  }

  private final Manifest manifest;
  private final List<SolverTotal> solvers;
  private final Map<String, Tally> gaps = new LinkedHashMap<>();

  Totals(Manifest manifest) {
    this.manifest = manifest;
    solvers = Stream.generate(SolverTotal::new).limit(manifest.solvers().size()).toList();
    manifest.gaps().forEach(gap -> gaps.put(gap, new Tally()));
  }

  void add(Observation observation) {
    StoredTrial trial = observation.trial();
    SolverTotal total = solvers.get(trial.solverIndex());
    total.trials++;
    total.stoppedByClock += trial.stoppedByClock() ? 1 : 0;
    if (observation.carriesGaps()) {
      gaps.forEach((gap, tally) -> tally.add(Interval.of(Measure.gap(trial, gap))));
    }
    if (trial.failed()) {
      total.failed++;
      return;
    }
    total.optimal += trial.optimal() ? 1 : 0;
    total.scores.add(Interval.of(trial.score()));
    total.ratios.add(Interval.of(trial.ratio()));
    total.seconds.add(Interval.of(trial.seconds()));
    total.queries.add(Interval.of(Measure.valueQueries(trial)));
  }

  int failed() {
    return solvers.stream().mapToInt(total -> total.failed).sum();
  }

  int stoppedByClock() {
    return solvers.stream().mapToInt(total -> total.stoppedByClock).sum();
  }

  long ratiosWithoutValue() {
    return manifest.ratios() ? solvers.stream().mapToLong(t -> t.ratios.valueless()).sum() : 0;
  }

  /** Returns whether a test holds for the ratios of some solver, or for some gap. */
  boolean anyQuotient(Predicate<Tally> test) {
    return Stream.concat(solvers.stream().map(total -> total.ratios), gaps.values().stream())
        .anyMatch(test);
  }

  Table solverTable() {
    List<String> headings = new ArrayList<>(List.of("Solver", "Trials", "Proved", "Mean score"));
    if (manifest.ratios()) {
      headings.addAll(List.of("Mean ratio", "Worst ratio"));
    }
    headings.addAll(List.of("Mean seconds", "Mean queries"));
    Table table = new Table("l" + "r".repeat(headings.size() - 1), headings);
    for (int index = 0; index < solvers.size(); index++) {
      SolverTotal total = solvers.get(index);
      List<String> cells = new ArrayList<>();
      cells.add(manifest.solvers().get(index));
      cells.add(
          total.trials
              + (total.stoppedByClock > 0 ? "*" : "")
              + (total.failed > 0 ? " (" + total.failed + " failed)" : ""));
      cells.add(Integer.toString(total.optimal));
      cells.add(text(total.scores.mean()));
      if (manifest.ratios()) {
        cells.addAll(List.of(text(total.ratios.mean()), text(total.ratios.greatest())));
      }
      cells.addAll(List.of(text(total.seconds.mean()), text(total.queries.mean())));
      table.row(cells);
    }
    return table;
  }

  Table gapTable() {
    Table table =
        new Table(
            "lrrrrrrr",
            List.of(
                "Gap",
                "Instances",
                "Least",
                "Mean",
                "Greatest",
                "Unproved",
                "Unbounded",
                "No value"));
    gaps.forEach(
        (gap, tally) ->
            table.row(
                gap,
                Long.toString(tally.count() + tally.valueless()),
                text(tally.least()),
                text(tally.mean()),
                text(tally.greatest()),
                Long.toString(tally.open()),
                Long.toString(tally.unbounded()),
                Long.toString(tally.valueless())));
    return table;
  }

  private static String text(Interval interval) {
    return interval.hasValue() ? interval.text() : "";
  }
}
