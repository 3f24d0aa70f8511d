package org.teampact.runner.report;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.teampact.runner.report.claim.Claim;
import org.teampact.runner.report.measure.Interval;
import org.teampact.runner.report.measure.Measure;
import org.teampact.runner.report.measure.Measure.Kind;
import org.teampact.runner.report.measure.Observation;
import org.teampact.runner.report.measure.Tally;
import org.teampact.runner.report.page.Axis;
import org.teampact.runner.report.page.Chart;
import org.teampact.runner.report.page.Point;
import org.teampact.runner.store.StoredTrial;

/**
 * One measure against one axis. The other axes' values get a line each if that makes few lines,
 * else a chart each if that makes few charts, and are otherwise pooled.
 */
final class Trend {
  static final int MOST_SOLVERS = 12;
  private static final int MOST_LINES = 8;
  private static final int MOST_CHARTS = 4;

  /** The trials of one line in one bin. */
  private static final class Cell {
    final Tally values = new Tally();
    final Tally guarantees = new Tally();
    boolean stoppedByClock;
  }

  /** What one chart shows: cells by line and bin, and limits by claim and bin. */
  private record Panel(
      Map<Integer, Map<Integer, Cell>> lines, Map<Integer, Map<Integer, Tally>> limits) {}

  private final AxisBins axis;
  private final Measure measure;
  private final List<String> solvers;
  private final List<Claim> claims;
  private final int subjects;
  private final boolean linePerSlice;
  private final boolean chartPerSlice;
  private final Map<Integer, Panel> panels = new TreeMap<>();
  private final Set<String> quantities = new HashSet<>();
  private boolean onlyZeros = true;

  Trend(AxisBins axis, Measure measure, List<String> solvers, List<Claim> allClaims) {
    this.axis = axis;
    this.measure = measure;
    this.solvers = solvers;
    claims =
        allClaims.stream().filter(claim -> claim.measure().name().equals(measure.name())).toList();
    subjects = measure.isGap() ? 1 : solvers.size();
    int mostLines = subjects == 1 ? MOST_LINES : MOST_LINES / 2;
    linePerSlice = axis.slices() > 1 && (long) axis.slices() * subjects <= mostLines;
    int mostCharts = axis.isCategorical() ? MOST_CHARTS / 2 : MOST_CHARTS;
    chartPerSlice = axis.slices() > 1 && !linePerSlice && axis.slices() <= mostCharts;
  }

  AxisBins axis() {
    return axis;
  }

  Measure measure() {
    return measure;
  }

  void add(Observation observation) {
    StoredTrial trial = observation.trial();
    Interval value = measure.of(trial);
    int subject = observation.subject(measure);
    if (!observation.counts(measure) || !value.hasValue() || subject >= MOST_SOLVERS) {
      return;
    }
    onlyZeros &= value.high() == 0;
    if (quantities.size() < 2) {
      quantities.add(quantity(trial));
    }
    int slice = axis.slice(observation.point());
    int bin = axis.bin(observation.point());
    Panel panel =
        panels.computeIfAbsent(
            chartPerSlice ? slice : 0, unused -> new Panel(new TreeMap<>(), new TreeMap<>()));
    Cell cell =
        panel
            .lines()
            .computeIfAbsent((linePerSlice ? slice * subjects : 0) + subject, l -> new TreeMap<>())
            .computeIfAbsent(bin, unused -> new Cell());
    cell.values.add(value);
    cell.stoppedByClock |= trial.stoppedByClock();
    // A guarantee speaks of the trial's own objective, and a claim's line may hide it.
    boolean showsGuarantee =
        measure.kind() == Kind.RATIO && trial.objective().equals(trial.ratioAgainst());
    for (int index = 0; index < claims.size(); index++) {
      Claim claim = claims.get(index);
      if (claim.covers(observation, solvers.get(trial.solverIndex()))) {
        double limit = claim.limitAt(trial);
        showsGuarantee &= !(Math.abs(limit / Interval.of(trial.guarantee()).low() - 1) < 0.05);
        panel
            .limits()
            .computeIfAbsent(index, unused -> new TreeMap<>())
            .computeIfAbsent(bin, unused -> new Tally())
            .add(Interval.of(limit));
      }
    }
    if (showsGuarantee) {
      cell.guarantees.add(Interval.of(trial.guarantee()));
    }
  }

  private String quantity(StoredTrial trial) {
    return switch (measure.kind()) {
      case RATIO -> "optimal " + trial.ratioAgainst() + " / " + trial.objective();
      case SCORE -> trial.objective();
      default -> measure.title();
    };
  }

  /** Returns the charts; none for queries that no solver made. */
  List<Chart> charts() {
    List<Chart> charts = new ArrayList<>();
    if (!onlyZeros || measure.kind() != Kind.EFFORT || !claims.isEmpty()) {
      panels.forEach((slice, panel) -> charts.add(chart(slice, panel)));
    }
    return charts;
  }

  private Chart chart(int slice, Panel panel) {
    String general = measure.kind() == Kind.RATIO ? "optimum / score" : measure.title();
    String name = quantities.size() == 1 ? quantities.iterator().next() : general;
    boolean logarithmic =
        measure.isQuotient() || measure.kind() == Kind.EFFORT || axis.drawn().logarithmic();
    Chart chart = new Chart(title(slice), axis.drawn(), new Axis(name, logarithmic, List.of()));
    panel.lines().forEach((line, cells) -> chart.line(lineName(line), line, means(cells)));
    panel.lines().forEach((line, cells) -> addGuides(chart, line, cells));
    panel
        .limits()
        .forEach(
            (index, limits) -> {
              // The loosest limit in a bin is the one that all its trials are said to keep.
              Claim claim = claims.get(index);
              ToDoubleFunction<Tally> loosest =
                  tally -> (claim.isUpper() ? tally.greatest() : tally.least()).low();
              String subject = solvers.size() > 1 ? claim.solver().orElse("") + " " : "";
              chart.limit("claim: " + (subject + claim.bound()).strip(), -1, at(limits, loosest));
            });
    return chart;
  }

  private void addGuides(Chart chart, int line, Map<Integer, Cell> cells) {
    if (cells.values().stream().anyMatch(cell -> cell.values.mean().isOpen())
        && !axis.isCategorical()) {
      chart.dotted(
          lineName(line) + ": upper end", line, at(cells, cell -> cell.values.mean().high()));
    }
    if (cells.values().stream().anyMatch(cell -> cell.guarantees.greatest().low() > 1)) {
      chart.limit(
          lineName(line) + ": guarantee", line, at(cells, c -> c.guarantees.greatest().low()));
    }
  }

  private List<Point> means(Map<Integer, Cell> cells) {
    List<Point> points = new ArrayList<>();
    cells.forEach(
        (bin, cell) ->
            points.add(
                Point.at(axis.position(bin), cell.values.mean().low())
                    .between(cell.values.least().low(), cell.values.greatest().high())
                    .hollowIf(cell.stoppedByClock)));
    return points;
  }

  private <T> List<Point> at(Map<Integer, T> byBin, ToDoubleFunction<T> height) {
    List<Point> points = new ArrayList<>();
    byBin.forEach((bin, of) -> points.add(Point.at(axis.position(bin), height.applyAsDouble(of))));
    return points;
  }

  private String title(int slice) {
    String name =
        switch (measure.kind()) {
          case RATIO -> "Ratio to the optimum";
          case GAP -> "Gap " + measure.name().substring("gaps.".length());
          default ->
              Ascii.toUpperCase(measure.title().substring(0, 1)) + measure.title().substring(1);
        };
    if (chartPerSlice) {
      return name + ", for " + axis.describeSlice(slice);
    }
    return axis.slices() > 1 && !linePerSlice ? name + ", pooled over the other axes" : name;
  }

  private String lineName(int line) {
    String subject = measure.isGap() ? measure.title() : solvers.get(line % subjects);
    if (!linePerSlice) {
      return subject;
    }
    String slice = axis.describeSlice(line / subjects);
    return subjects == 1 ? slice : subject + ", " + slice;
  }
}
