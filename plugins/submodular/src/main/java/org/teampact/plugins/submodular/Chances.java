package org.teampact.plugins.submodular;

import java.util.Arrays;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/**
 * Each agent's probability p of reaching each target, with its hazard -ln(1 - p). Hazards add where
 * chances of missing multiply, so a sum of them neither underflows nor loses a tiny p.
 */
final class Chances {
  private final Matrix matrix;
  private final double[] hazards;

  Chances(Matrix matrix) {
    this.matrix = matrix;
    hazards = new double[matrix.entryCount()];
    Arrays.setAll(hazards, entry -> hazardOf(matrix.values(), entry));
  }

  /** Returns the probabilities, with a row per agent and a column per target. */
  Matrix matrix() {
    return matrix;
  }

  double probability(int entry) {
    return matrix.values().get(entry);
  }

  /** Returns an entry's hazard, which is infinite exactly when its probability is 1. */
  double hazard(int entry) {
    return hazards[entry];
  }

  boolean isCertain(int entry) {
    return hazards[entry] == Double.POSITIVE_INFINITY;
  }

  /** Returns 1 - p exactly. */
  Rational miss(int entry) {
    return Rational.ONE.minus(matrix.values().exact(entry));
  }

  private static double hazardOf(Numbers probabilities, int entry) {
    if (probabilities.get(entry) <= 0.75) {
      return -StrictMath.log1p(-probabilities.get(entry));
    }
    // Near 1 the double has lost the digits of 1 - p, which may itself be too small for a double.
    Rational miss = Rational.ONE.minus(probabilities.exact(entry));
    int halvings = Math.max(0, miss.denominator().bitLength() - miss.numerator().bitLength() - 900);
    double scaled = miss.times(Rational.of(2).pow(halvings)).doubleValue();
    return halvings * StrictMath.log(2) - StrictMath.log(scaled);
  }
}
