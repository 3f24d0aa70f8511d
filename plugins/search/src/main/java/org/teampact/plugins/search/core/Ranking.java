package org.teampact.plugins.search.core;

import java.util.function.BooleanSupplier;

/**
 * Numbered things with a key each, put in ascending order of key as far as is needed. The JDK has
 * no selection, and sorts by key only what is boxed. Ranges exclude their end. Not thread-safe.
 */
public final class Ranking {
  private static final int LONG_RANGE = 1 << 14;

  private final int[] ids;
  private final double[] keys;

  /** Makes room for so many. */
  public Ranking(int capacity) {
    ids = new int[capacity];
    keys = new double[capacity];
  }

  /** Puts a thing at a position; its key must not be NaN. */
  public void set(int position, int id, double key) {
    ids[position] = id;
    keys[position] = key;
  }

  /** Returns the thing at a position. */
  public int id(int position) {
    return ids[position];
  }

  /** Returns the key at a position. */
  public double key(int position) {
    return keys[position];
  }

  /**
   * Splits two or more into two non-empty parts, low keys first, and returns the second's start.
   */
  public int split(int from, int to) {
    // A scattered pivot, so that no common order is the worst case.
    long scattered = ((from * 31L + to) * 0x9E3779B97F4A7C15L) >>> 33;
    swap(from, from + (int) (scattered % (to - from)));
    double pivot = keys[from];
    int low = from - 1;
    int high = to;
    while (true) {
      do {
        low++;
      } while (keys[low] < pivot);
      do {
        high--;
      } while (keys[high] > pivot);
      if (low >= high) {
        return high + 1;
      }
      swap(low, high);
    }
  }

  /** Moves the lowest keys of a range before a boundary, in expected linear time. */
  public void select(int from, int to, int boundary) {
    int start = from;
    int end = to;
    while (start < boundary && boundary < end) {
      int second = split(start, end);
      if (second <= boundary) {
        start = second;
      } else {
        end = second;
      }
    }
  }

  /** Sorts a range, and returns false if it was told to give up, which only a long one asks. */
  public boolean sort(int from, int to, BooleanSupplier givesUp) {
    if (to - from < 2) {
      return true;
    }
    if (to - from > LONG_RANGE && givesUp.getAsBoolean()) {
      return false;
    }
    int second = split(from, to);
    return sort(from, second, givesUp) && sort(second, to, givesUp);
  }

  /** Moves those of a range that have a key to its front, and returns where they end. */
  public int gather(int from, int to, double key) {
    int end = from;
    for (int position = from; position < to; position++) {
      if (keys[position] == key) {
        swap(end++, position);
      }
    }
    return end;
  }

  private void swap(int first, int second) {
    int id = ids[first];
    double key = keys[first];
    set(first, ids[second], keys[second]);
    set(second, id, key);
  }
}
