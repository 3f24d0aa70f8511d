package org.teampact.api.number;

/**
 * Sums of non-negative terms that come and go, for an incremental state. Each carries its rounding
 * error along, so it does not drift, and is exactly 0 once its positive terms have all left. Not
 * thread-safe.
 */
public final class RunningSums {
  // For each sum, side by side for the cache: its double, its rounding error, its count of terms.
  private final double[] cells;

  /** Starts some sums at 0. */
  public RunningSums(int count) {
    cells = new double[Math.multiplyExact(3, count)];
  }

  /** Adds a term to a sum. */
  public void add(int sum, double term) {
    if (term != 0) {
      accumulate(3 * sum, term, 1);
    }
  }

  /** Takes out a term that was added to this sum. */
  public void remove(int sum, double term) {
    if (term != 0) {
      accumulate(3 * sum, -term, -1);
    }
  }

  /** Returns a sum. */
  public double get(int sum) {
    double total = cells[3 * sum] + cells[3 * sum + 1];
    return total > 0 ? total : 0;
  }

  private void accumulate(int at, double term, int terms) {
    cells[at + 2] += terms;
    if (cells[at + 2] == 0) {
      cells[at] = 0;
      cells[at + 1] = 0;
      return;
    }
    // Knuth's two-sum: the error of a rounded addition is itself a double.
    double before = cells[at];
    double after = before + term;
    double taken = after - before;
    cells[at] = after;
    cells[at + 1] += (before - (after - taken)) + (term - taken);
  }
}
