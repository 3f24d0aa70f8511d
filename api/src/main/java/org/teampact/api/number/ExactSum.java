package org.teampact.api.number;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds many fractions exactly. Reducing after each term is quadratic, so terms are grouped by
 * denominator and joined pairwise, and only {@link #toRational} reduces. Not thread-safe.
 */
public final class ExactSum {
  private record Unreduced(BigInteger numerator, BigInteger denominator) {}

  private final Map<BigInteger, BigInteger> numeratorByDenominator = new HashMap<>();
  private @Nullable Unreduced total;

  /** Starts at 0. */
  public ExactSum() {}

  /** Adds a term. */
  public void add(Rational term) {
    numeratorByDenominator.merge(term.denominator(), term.numerator(), BigInteger::add);
    total = null;
  }

  /** Returns -1, 0 or 1 as the sum is below, at or above a number. */
  public int compareWith(Rational other) {
    return minusNumerator(other).signum();
  }

  /** Returns the double nearest to the sum less a number, free of cancellation. */
  public double excessOver(Rational other) {
    return Rational.quotient(
        minusNumerator(other), total().denominator().multiply(other.denominator()));
  }

  /** Returns the sum. */
  public Rational toRational() {
    return Rational.of(total().numerator(), total().denominator());
  }

  private BigInteger minusNumerator(Rational other) {
    return total()
        .numerator()
        .multiply(other.denominator())
        .subtract(other.numerator().multiply(total().denominator()));
  }

  private Unreduced total() {
    if (total == null) {
      total =
          join(
              numeratorByDenominator.entrySet().stream()
                  .map(group -> new Unreduced(group.getValue(), group.getKey()))
                  .toList());
    }
    return total;
  }

  private static Unreduced join(List<Unreduced> terms) {
    if (terms.size() <= 1) {
      return terms.isEmpty() ? new Unreduced(BigInteger.ZERO, BigInteger.ONE) : terms.get(0);
    }
    Unreduced left = join(terms.subList(0, terms.size() / 2));
    Unreduced right = join(terms.subList(terms.size() / 2, terms.size()));
    return new Unreduced(
        left.numerator()
            .multiply(right.denominator())
            .add(right.numerator().multiply(left.denominator())),
        left.denominator().multiply(right.denominator()));
  }
}
