package org.teampact.runner.lab.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.teampact.api.function.Arithmetic;
import org.teampact.api.number.Rational;

/** Weighted sums of values of which a property requires left <= right; a witness if that fails. */
record Inequality(List<Term> left, List<Term> right) {
  /** A multiple of a team's value. */
  record Term(Rational weight, Reading reading) {}

  static Inequality atMost(Reading smaller, Reading larger) {
    return new Inequality(terms(smaller), terms(larger));
  }

  /** Returns f(union) + f(common) <= f(one) + f(other), which submodularity requires. */
  static Inequality diminishing(Reading common, Reading one, Reading other, Reading union) {
    return new Inequality(terms(union, common), terms(one, other));
  }

  /** Returns that a whole adds no more to the empty team than weighted parts that cover it. */
  static Inequality covered(Reading whole, List<Term> parts, Reading empty) {
    List<Term> left = new ArrayList<>(terms(whole));
    Rational surplus =
        parts.stream().map(Term::weight).reduce(Rational.ONE.negate(), Rational::plus);
    if (empty.value().signum() != 0 && surplus.signum() != 0) {
      left.add(new Term(surplus, empty));
    }
    return new Inequality(left, parts);
  }

  static List<Term> terms(Reading... readings) {
    return Arrays.stream(readings).map(reading -> new Term(Rational.ONE, reading)).toList();
  }

  static Rational sum(List<Term> side) {
    return side.stream()
        .map(term -> term.reading().value().times(term.weight()))
        .reduce(Rational.ZERO, Rational::plus);
  }

  Inequality reversed() {
    return new Inequality(right, left);
  }

  /** Returns the arithmetic of the least exact value. */
  Arithmetic arithmetic() {
    return readings()
        .map(Reading::arithmetic)
        .reduce(
            Arithmetic.EXACT, (one, other) -> one.tolerance() > other.tolerance() ? one : other);
  }

  /** Returns whether left exceeds right, by more than the tolerance of the largest value. */
  boolean isViolated() {
    Rational excess = sum(left).minus(sum(right));
    if (excess.signum() <= 0) {
      return false;
    }
    Rational largest =
        readings().map(each -> each.value().abs()).reduce(Rational.ZERO, Rational::max);
    return excess.compareTo(largest.times(Rational.ofDouble(arithmetic().tolerance()))) > 0;
  }

  private Stream<Reading> readings() {
    return Stream.concat(left.stream(), right.stream()).map(Term::reading);
  }
}
