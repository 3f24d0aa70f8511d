package org.teampact.runner.report.page;

import java.util.List;

/**
 * A chart's axis.
 *
 * @param categories the names at positions 0, 1, ...; empty for an axis of numbers
 */
public record Axis(String title, boolean logarithmic, List<String> categories) {
  /** Returns an axis of evenly spaced numbers. */
  public static Axis linear(String title) {
    return new Axis(title, false, List.of());
  }

  /** Returns a logarithmic axis. It is linear if its values are close, or one is not positive. */
  public static Axis logarithmic(String title) {
    return new Axis(title, true, List.of());
  }

  /** Returns an axis whose positions 0, 1, ... stand for names. */
  public static Axis of(String title, List<String> categories) {
    return new Axis(title, false, List.copyOf(categories));
  }

  boolean isCategorical() {
    return !categories.isEmpty();
  }
}
