package org.teampact.api.function;

/**
 * How closely a function's values are known, and so how a near call is settled. Later releases may
 * add more.
 */
public enum Arithmetic {
  /** Values are fractions, and nothing is rounded. */
  EXACT(0, 0),
  /** Values are right to 100 significant digits, as for a formula with roots or logarithms. */
  HIGH_PRECISION(1e-40, 1e-90),
  /** Values are doubles. */
  DOUBLE(1e-10, 1e-14);

  private final double tolerance;
  private final double noise;

  Arithmetic(double tolerance, double noise) {
    this.tolerance = tolerance;
    this.noise = noise;
  }

  /** Returns the relative distance from a limit within which a figure counts as on the limit. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the fraction of f(S) up to which a marginal counts as 0. */
  public double noise() {
    return noise;
  }
}
