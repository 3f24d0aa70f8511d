package org.teampact.runner.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis fitted to its values, with a place at the edge for those that are infinite. */
final class Scale {
  private static final MathContext DRAWN = new MathContext(10);
  private static final double ROOM_FOR_INFINITY = 0.18;
  private static final int TICKS = 5;
  private static final int LONGEST_MARK = 6;

  private final Axis axis;
  private final boolean logarithmic;
  private final boolean unbounded;
  private final boolean hasFinite;
  private final double least;
  private final double most;

  Scale(Axis axis, double[] values) {
    this.axis = axis;
    DoubleSummaryStatistics finite =
        DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
    hasFinite = finite.getCount() > 0;
    unbounded = DoubleStream.of(values).anyMatch(value -> value == Double.POSITIVE_INFINITY);
    logarithmic =
        axis.logarithmic() && finite.getMin() > 0 && finite.getMax() >= 8 * finite.getMin();
    double low = hasFinite ? transform(finite.getMin()) : 0;
    double high = hasFinite ? transform(finite.getMax()) : 1;
    boolean flat = high - low <= 1e-7 * Math.abs(high);
    double margin = !flat ? 0 : high == 0 ? 1 : Math.abs(high) / 10;
    least = low - margin;
    most = high + margin;
  }

  /** Returns where a value is drawn. */
  double position(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? most + ROOM_FOR_INFINITY * (most - least) : least;
    }
    return transform(value);
  }

  /** Returns how far along the axis a position is, from 0 to 1. */
  double fraction(double position) {
    return (position - least) / (most - least);
  }

  /** Returns a position moved towards the middle by a fraction of the axis. */
  double nudged(double position, double by) {
    return position + (fraction(position) < 0.5 ? by : -by) * (most - least);
  }

  private double transform(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  /** Returns the scale's options for {@link Plot#scale}. */
  Map<String, Object> options() {
    return options(hasFinite ? ticks() : List.of());
  }

  /** Returns options that mark the values themselves, if they are few, short and far apart. */
  Map<String, Object> optionsMarking(double[] values) {
    List<Double> marks = DoubleStream.of(values).distinct().sorted().boxed().toList();
    boolean legible = marks.stream().allMatch(mark -> label(mark).length() <= LONGEST_MARK);
    for (int index = 1; legible && index < marks.size(); index++) {
      legible = transform(marks.get(index)) - transform(marks.get(index - 1)) > (most - least) / 11;
    }
    return legible ? options(marks) : options();
  }

  private Map<String, Object> options(List<Double> ticks) {
    Map<String, Object> options = new HashMap<>();
    options.put("name", Plot.label(axis.title()) + (logarithmic ? " (log scale)" : ""));
    if (axis.isCategorical()) {
      int count = axis.categories().size();
      options.put("limits", List.of(-0.5, count - 0.5));
      options.put("expand", List.of(0, 0));
      options.put("breaks", IntStream.range(0, count).asDoubleStream().boxed().toList());
      options.put("labels", axis.categories().stream().map(Plot::tickLabel).toList());
      return options;
    }
    List<Double> breaks = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (double tick : ticks) {
      double rounded = BigDecimal.valueOf(tick).round(DRAWN).doubleValue();
      breaks.add(Math.max(least, Math.min(most, transform(rounded))));
      labels.add(label(rounded));
    }
    if (unbounded) {
      breaks.add(position(Double.POSITIVE_INFINITY));
      labels.add("∞");
    }
    options.put("limits", List.of(least, unbounded ? position(Double.POSITIVE_INFINITY) : most));
    options.put("breaks", breaks);
    options.put("labels", labels);
    return options;
  }

  private List<Double> ticks() {
    double slack = 1e-9 * (most - least);
    List<Double> candidates = new ArrayList<>();
    if (logarithmic) {
      double decades = most - least;
      int stride = (int) Math.max(1, Math.ceil(decades / (TICKS + 1)));
      int[] digits =
          decades > 3.5 ? new int[] {1} : decades > 2 ? new int[] {1, 3} : new int[] {1, 2, 5};
      for (int power = Math.floorDiv((int) Math.floor(least), stride) * stride;
          power <= most + slack;
          power += stride) {
        for (int digit : digits) {
          candidates.add(BigDecimal.valueOf(digit).scaleByPowerOfTen(power).doubleValue());
        }
      }
    } else {
      for (double tick : Plot.roundNumbers(least, most, TICKS)) {
        candidates.add(Math.abs(tick) < slack ? 0 : tick);
      }
    }
    candidates.removeIf(tick -> transform(tick) < least - slack || transform(tick) > most + slack);
    return candidates;
  }

  private static String label(double tick) {
    BigDecimal decimal = BigDecimal.valueOf(tick).stripTrailingZeros();
    double size = Math.abs(tick);
    if (size == 0 || (size >= 1e-4 && size < 1e6)) {
      return decimal.toPlainString();
    }
    int power = decimal.precision() - decimal.scale() - 1;
    return decimal.scaleByPowerOfTen(-power).toPlainString() + "e" + power;
  }
}
