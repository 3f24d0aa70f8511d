package org.teampact.runner.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.teampact.runner.report.page.Axis;
import org.teampact.runner.store.Axis.Value;
import org.teampact.runner.store.TrialGrid;

/** A swept axis as a chart shows it: neighbouring values share a bin if there are many. */
final class AxisBins {
  static final int MOST_BINS = 100;
  private static final int MOST_CATEGORIES = 12;

  private final TrialGrid grid;
  private final int axis;
  private final Axis drawn;
  private final int[] binOfValue;
  private final double[] positions;
  private final int stride;

  private AxisBins(TrialGrid grid, int axis, Axis drawn, double[] places) {
    this.grid = grid;
    this.axis = axis;
    this.drawn = drawn;
    int[] ranked =
        IntStream.range(0, places.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> places[index]))
            .mapToInt(Integer::intValue)
            .toArray();
    binOfValue = new int[places.length];
    positions = new double[Math.min(MOST_BINS, places.length)];
    for (int bin = 0; bin < positions.length; bin++) {
      int from = (int) ((long) bin * places.length / positions.length);
      int to = (int) ((bin + 1L) * places.length / positions.length);
      positions[bin] = places[ranked[(from + to - 1) / 2]];
      for (int rank = from; rank < to; rank++) {
        binOfValue[ranked[rank]] = bin;
      }
    }
    stride =
        grid.axes().stream()
            .skip(axis + 1L)
            .mapToInt(later -> later.values().size())
            .reduce(1, Math::multiplyExact);
  }

  /** Returns the axes that vary, numeric ones first, or else one that holds all trials. */
  static List<AxisBins> allOf(TrialGrid grid) {
    if (grid.points() == 1) {
      return List.of(new AxisBins(grid, -1, Axis.of("", List.of("all trials")), new double[1]));
    }
    return varying(grid)
        .mapToObj(axis -> of(grid, axis))
        .sorted(Comparator.comparing(AxisBins::isCategorical))
        .toList();
  }

  private static IntStream varying(TrialGrid grid) {
    return IntStream.range(0, grid.axes().size())
        .filter(axis -> grid.axes().get(axis).values().size() > 1);
  }

  private static AxisBins of(TrialGrid grid, int axis) {
    var swept = grid.axes().get(axis);
    List<Value> values = swept.values();
    if (swept.hasOnlyNumbers()) {
      double[] numbers =
          values.stream()
              .mapToDouble(value -> Objects.requireNonNull(value.number()).doubleValue())
              .toArray();
      boolean logarithmic = swept.logarithmic() || crowdsLowEnd(numbers);
      return new AxisBins(grid, axis, new Axis(swept.path(), logarithmic, List.of()), numbers);
    }
    boolean named = values.size() <= MOST_CATEGORIES;
    return new AxisBins(
        grid,
        axis,
        named
            ? Axis.of(swept.path(), values.stream().map(Value::text).toList())
            : Axis.linear(swept.path() + ", by place in the sweep"),
        IntStream.range(0, values.size())
            .mapToDouble(index -> named ? index : index + 1)
            .toArray());
  }

  // A list such as 10, 100, 1000 is logarithmic without saying so.
  private static boolean crowdsLowEnd(double[] numbers) {
    double[] sorted = Arrays.stream(numbers).sorted().toArray();
    double least = sorted[0];
    double middle = sorted[(sorted.length - 1) / 2];
    return least > 0 && middle - least < (sorted[sorted.length - 1] - least) / 4;
  }

  boolean isCategorical() {
    return !drawn.categories().isEmpty();
  }

  Axis drawn() {
    return drawn;
  }

  /** Returns the swept path, or nothing if nothing varies. */
  String path() {
    return axis < 0 ? "" : grid.axes().get(axis).path();
  }

  /** Returns how many values share a bin, at most. */
  int valuesPerBin() {
    return (binOfValue.length + positions.length - 1) / positions.length;
  }

  int bin(int point) {
    return axis < 0 ? 0 : binOfValue[grid.valueIndex(point, axis)];
  }

  double position(int bin) {
    return positions[bin];
  }

  /** Returns the number of combinations of the other axes' values. */
  int slices() {
    return grid.points() / binOfValue.length;
  }

  int slice(int point) {
    return point / (stride * binOfValue.length) * stride + point % stride;
  }

  /** Returns the other axes' values in a slice, such as "b = 1/2". */
  String describeSlice(int slice) {
    int point = slice / stride * stride * binOfValue.length + slice % stride;
    return String.join(
        ", ",
        varying(grid)
            .filter(other -> other != axis)
            .mapToObj(other -> setting(other, grid.value(point, other)))
            .toList());
  }

  // A word speaks for itself, and a legend has little room.
  private String setting(int other, Value value) {
    String key = grid.axes().get(other).path().replaceFirst(".*\\.", "");
    boolean isName = value.number() == null && !value.text().matches("true|false");
    return isName ? value.text() : key + " = " + value.text();
  }
}
