package org.teampact.runner.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.teampact.runner.report.page.Plot.Columns;
import org.teampact.runner.report.page.Series.Shape;

/** Sorts a chart's points into the layers of a plot. */
final class ChartLayout {
  private static final int PANEL_HEIGHT = 290;
  private static final int MOST_MARKED_POINTS = 40;
  private static final int CHARACTERS_ACROSS = 56;
  private static final int DOT = 16;
  private static final int TRIANGLE = 17;
  private static final int RING = 21;
  private static final int HOLLOW_TRIANGLE = 24;

  private final List<Series> series;
  private final Axis across;
  private final double[] xValues;
  private final Scale x;
  private final Scale y;
  private final Map<String, Set<String>> namesAtSpot = new HashMap<>();
  private final Columns bands = new Columns();
  private final Columns bars = new Columns();
  private final Columns lines = new Columns();
  private final Map<Integer, Columns> marks =
      Map.of(
          DOT, new Columns(),
          TRIANGLE, new Columns(),
          RING, new Columns(),
          HOLLOW_TRIANGLE, new Columns());

  ChartLayout(Axis across, Axis up, List<Series> series) {
    this.series = series;
    this.across = across;
    List<Point> all = series.stream().flatMap(one -> one.points().stream()).toList();
    xValues = all.stream().mapToDouble(Point::x).toArray();
    x = new Scale(across, xValues);
    y =
        new Scale(
            up,
            all.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.y(), point.low(), point.high()))
                .toArray());
  }

  Plot plot() {
    List<String> keys = IntStream.range(0, series.size()).mapToObj(index -> "s" + index).toList();
    List<Series> observed = series.stream().filter(one -> !one.shape().isGuide()).toList();
    for (int index = 0; index < series.size(); index++) {
      Series one = series.get(index);
      if (across.isCategorical()) {
        double spacing = Math.min(0.16, 0.8 / observed.size());
        addBars(
            one, keys.get(index), spacing * (observed.indexOf(one) - (observed.size() - 1) / 2.0));
      } else {
        addLine(one, keys.get(index));
      }
    }
    List<String> names = series.stream().map(Series::name).toList();
    List<String> colours = series.stream().map(one -> Plot.colour(one.colour())).toList();
    Plot plot = new Plot(PANEL_HEIGHT + Plot.legendHeight(names));
    plot.layer("ribbon", bands, Map.of("alpha", 0.15, "size", 0));
    plot.layer("linerange", bars, Map.of("alpha", 0.4, "size", 2));
    plot.layer("path", lines, Map.of("size", 0.85, "show_legend", true));
    for (int shape : List.of(DOT, TRIANGLE, RING, HOLLOW_TRIANGLE)) {
      double size = shape == DOT ? (across.isCategorical() ? 4.5 : 3) : shape == RING ? 3.2 : 5;
      plot.layer(
          "point",
          marks.getOrDefault(shape, new Columns()),
          Map.of("shape", shape, "size", size, "fill", "white"));
    }
    plot.scale("x", x.optionsMarking(xValues));
    plot.scale("y", y.options());
    plot.scale("fill", Map.of("limits", keys, "values", colours));
    plot.legend("color", keys, colours, names);
    plot.legend("linetype", keys, dashes(), names);
    if (across.isCategorical()) {
      int longest = across.categories().stream().mapToInt(String::length).max().orElse(0);
      if (longest * across.categories().size() > CHARACTERS_ACROSS) {
        plot.turnOnItsSide();
      } else {
        plot.hide("panel_grid_major_x");
      }
    }
    return plot;
  }

  private List<String> dashes() {
    List<String> patterns = List.of("dashed", "dotdash", "longdash", "twodash");
    List<String> dashes = new ArrayList<>();
    int greyLimits = 0;
    for (Series one : series) {
      int pattern = one.colour() < 0 ? greyLimits++ % patterns.size() : 0;
      dashes.add(
          switch (one.shape()) {
            case LIMIT -> patterns.get(pattern);
            case DOTTED -> "dotted";
            case LINE, STEPS -> "solid";
          });
    }
    return dashes;
  }

  private void addLine(Series one, String key) {
    List<Point> points = one.points();
    boolean banded = points.stream().anyMatch(point -> point.low() < point.high());
    for (int index = 0; index < points.size(); index++) {
      Point point = points.get(index);
      double at = x.position(point.x());
      if (one.shape() == Shape.STEPS && index > 0) {
        addVertex(key, at, points.get(index - 1), banded);
      }
      addVertex(key, at, point, banded);
      boolean fewPoints = points.size() <= (one.shape().isGuide() ? 1 : MOST_MARKED_POINTS);
      if (fewPoints || point.doubtful() || point.y() == Double.POSITIVE_INFINITY) {
        addMark(key, uncovered(at, point, one), point);
      }
      if (points.size() == 1) {
        addBar(key, at, point);
      }
    }
  }

  // Solvers often agree, and one line then hides another. Their dots stand side by side.
  private double uncovered(double at, Point point, Series one) {
    long height = Math.round(200 * y.fraction(y.position(point.y())));
    Set<String> names = namesAtSpot.computeIfAbsent(at + " " + height, unused -> new HashSet<>());
    names.add(one.name());
    return one.shape() == Shape.LINE ? x.nudged(at, 0.01 * (names.size() - 1)) : at;
  }

  private void addVertex(String key, double at, Point point, boolean banded) {
    addToLine(key, key, at, point.y());
    if (banded) {
      bands.add(range(at, point, "fill", key));
    }
  }

  private void addBars(Series one, String key, double shift) {
    for (Point point : one.points()) {
      // A series of points gets lines of no length, which put it in the legend.
      boolean isLimit = one.shape().isGuide();
      double middle = point.x() + (isLimit ? 0 : shift);
      double reach = isLimit ? 0.45 : 0;
      addToLine(key, key + "/" + point.x(), middle - reach, point.y());
      addToLine(key, key + "/" + point.x(), middle + reach, point.y());
      if (!isLimit) {
        addBar(key, middle, point);
        addMark(key, middle, point);
      }
    }
  }

  private void addToLine(String key, String group, double at, double value) {
    lines.add(
        Map.of("x", at, "y", y.position(value), "color", key, "linetype", key, "group", group));
  }

  private void addBar(String key, double at, Point point) {
    bars.add(range(at, point, "color", key));
  }

  private Map<String, Object> range(double at, Point point, String aesthetic, String key) {
    return Map.of(
        "x", at, "ymin", y.position(point.low()), "ymax", y.position(point.high()), aesthetic, key);
  }

  private void addMark(String key, double at, Point point) {
    boolean unbounded = point.y() == Double.POSITIVE_INFINITY;
    int shape =
        point.doubtful() ? (unbounded ? HOLLOW_TRIANGLE : RING) : unbounded ? TRIANGLE : DOT;
    marks
        .getOrDefault(shape, new Columns())
        .add(Map.of("x", at, "y", y.position(point.y()), "color", key));
  }
}
