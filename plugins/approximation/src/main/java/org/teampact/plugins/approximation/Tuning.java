package org.teampact.plugins.approximation;

/**
 * The parameters of Algorithm 3.
 *
 * @param step the paper's gamma: each estimate is 2^gamma times the last
 * @param shareDivisor the paper's m, at least 1: a team's total share is at most 1/m
 * @param lightness the paper's M, above 1: no member is worth more than 1/M of a team's target
 */
record Tuning(double step, double shareDivisor, double lightness) {
  /** Returns the paper's choice for a guarantee against the optimal welfare. */
  static Tuning againstWelfare(double step) {
    return new Tuning(step, 1.707, 3.414);
  }

  /** Returns the paper's choice for a guarantee against the optimal value. */
  static Tuning againstValue(double step) {
    return new Tuning(step, 1, 3);
  }

  /** Returns the paper's A = (a/4)^2 for a demand oracle of factor a. */
  static double demandLoss(double demandFactor) {
    return demandFactor * demandFactor / 16;
  }

  /** Returns A/(mM): an agent worth more than this fraction of an estimate is heavy. */
  double heavyFraction(double demandFactor) {
    return demandLoss(demandFactor) / (shareDivisor * lightness);
  }

  /** Returns (1 - 1/M) A/(2m): Algorithm 2's team is worth this fraction of a valid estimate. */
  double teamFraction(double demandFactor) {
    return (1 - 1 / lightness) * demandLoss(demandFactor) / (2 * shareDivisor);
  }
}
