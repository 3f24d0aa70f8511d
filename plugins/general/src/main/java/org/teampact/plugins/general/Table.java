package org.teampact.plugins.general;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/** The values of all 2^n teams, indexed by the teams' bits, with exact comparisons among them. */
final class Table {
  static final int MOST_AGENTS = 20;

  // Sums of doubles that differ by more than this fraction are ordered as their fractions are.
  private static final double ROUNDING = 1e-11;

  /** A team, and the same team with one more member. */
  record Step(int from, int to) {}

  private final Numbers values;
  // The values over a common denominator, if they then fit, which makes ties cheap to decide.
  private final long @Nullable [] scaled;

  Table(Numbers values) {
    this.values = values;
    scaled = overCommonDenominator(values);
  }

  int agentCount() {
    return Integer.numberOfTrailingZeros(values.size());
  }

  int teamCount() {
    return values.size();
  }

  double rounded(int team) {
    return values.get(team);
  }

  Rational exact(int team) {
    return values.exact(team);
  }

  /** Returns f(team) - f(empty), of which the classes speak. */
  Rational aboveEmpty(int team) {
    return exact(team).minus(exact(0));
  }

  /** Returns whether a comparison takes a few machine operations even at a tie. */
  boolean comparesQuickly() {
    return scaled != null;
  }

  /** Returns the sign of f(first) - f(second). */
  int compare(int first, int second) {
    return compareSums(first, 0, second, 0);
  }

  /** Returns the sign of f(a) + f(b) - f(c) - f(d). */
  int compareSums(int a, int b, int c, int d) {
    if (scaled != null) {
      return Long.signum(scaled[a] + scaled[b] - scaled[c] - scaled[d]);
    }
    double left = rounded(a) + rounded(b);
    double right = rounded(c) + rounded(d);
    if (Math.abs(left - right) > ROUNDING * left + Double.MIN_NORMAL) {
      return left > right ? 1 : -1;
    }
    return exact(a).plus(exact(b)).compareTo(exact(c).plus(exact(d)));
  }

  /** Returns the first step on which the value falls; a monotone table has none. */
  Optional<Step> firstFall() {
    for (int team = 1; team < teamCount(); team++) {
      for (int rest = team; rest != 0; rest &= rest - 1) {
        int part = team ^ Integer.lowestOneBit(rest);
        if (compare(team, part) < 0) {
          return Optional.of(new Step(part, team));
        }
      }
    }
    return Optional.empty();
  }

  private static long @Nullable [] overCommonDenominator(Numbers values) {
    BigInteger common = BigInteger.ONE;
    for (int team = 0; team < values.size(); team++) {
      BigInteger denominator = values.exact(team).denominator();
      if (common.mod(denominator).signum() != 0) {
        common = common.divide(common.gcd(denominator)).multiply(denominator);
        if (common.bitLength() > 1024) {
          return null;
        }
      }
    }
    long[] scaled = new long[values.size()];
    for (int team = 0; team < scaled.length; team++) {
      Rational value = values.exact(team);
      BigInteger whole = value.numerator().multiply(common.divide(value.denominator()));
      if (whole.bitLength() > Long.SIZE - 3) {
        return null;
      }
      scaled[team] = whole.longValue();
    }
    return scaled;
  }
}
