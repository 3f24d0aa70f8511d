package org.teampact.runner.report.measure;

import java.util.DoubleSummaryStatistics;

/** The mean and extremes of any number of intervals, in constant memory. */
public final class Tally {
  private final DoubleSummaryStatistics lows = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics highs = new DoubleSummaryStatistics();
  private long open;
  private long unbounded;
  private long valueless;

  /** Adds an interval; one without a value is only counted as such. */
  public void add(Interval interval) {
    if (!interval.hasValue()) {
      valueless++;
      return;
    }
    lows.accept(interval.low());
    highs.accept(interval.high());
    open += interval.isOpen() ? 1 : 0;
    unbounded += interval.low() == Double.POSITIVE_INFINITY ? 1 : 0;
  }

  /** Returns how many intervals had a value. */
  public long count() {
    return lows.getCount();
  }

  /** Returns how many were not proved to be one number. */
  public long open() {
    return open;
  }

  /** Returns how many were infinite. */
  public long unbounded() {
    return unbounded;
  }

  /** Returns how many were undefined or unknown. */
  public long valueless() {
    return valueless;
  }

  /** Returns what is proved about the mean. */
  public Interval mean() {
    return ends(lows.getAverage(), highs.getAverage());
  }

  /** Returns what is proved about the least. */
  public Interval least() {
    return ends(lows.getMin(), highs.getMin());
  }

  /** Returns what is proved about the greatest. */
  public Interval greatest() {
    return ends(lows.getMax(), highs.getMax());
  }

  private Interval ends(double low, double high) {
    return count() == 0 ? Interval.UNDEFINED : new Interval(low, high);
  }
}
