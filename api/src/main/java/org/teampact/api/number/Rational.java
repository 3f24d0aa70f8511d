package org.teampact.api.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An immutable fraction in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE);

  /** The number 1. */
  public static final Rational ONE = new Rational(BigInteger.ONE, BigInteger.ONE);

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Returns an integer. */
  public static Rational of(long integer) {
    return new Rational(BigInteger.valueOf(integer), BigInteger.ONE);
  }

  /** Returns a fraction; the denominator must not be 0. */
  public static Rational of(long numerator, long denominator) {
    if (denominator <= 0 || numerator == Long.MIN_VALUE) {
      return reduce(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }
    long divisor = Math.abs(numerator);
    for (long rest = denominator; rest != 0; ) {
      long next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    return new Rational(
        BigInteger.valueOf(numerator / divisor), BigInteger.valueOf(denominator / divisor));
  }

  /** Returns a fraction; the denominator must not be 0. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    return numerator.bitLength() < Long.SIZE && denominator.bitLength() < Long.SIZE
        ? of(numerator.longValue(), denominator.longValue())
        : reduce(numerator, denominator);
  }

  /** Returns the value of a decimal. */
  public static Rational of(BigDecimal decimal) {
    return decimal.scale() <= 0
        ? new Rational(decimal.toBigInteger(), BigInteger.ONE)
        : of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  /** Returns the decimal that a finite double prints as, so 0.1 is exactly one tenth. */
  public static Rational ofDouble(double value) {
    return of(BigDecimal.valueOf(value));
  }

  /**
   * Reads an integer, a decimal such as {@code 2.5e-3}, or a fraction such as {@code 1/3}.
   *
   * @throws NumberFormatException for other text, a zero denominator or an exponent beyond 9999
   */
  public static Rational parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      BigDecimal decimal = new BigDecimal(text.strip());
      if (Math.abs((long) decimal.precision() - decimal.scale() - 1) > 9999) {
        throw new NumberFormatException("the exponent of " + text + " is beyond 9999");
      }
      return of(decimal);
    }
    BigInteger below = new BigInteger(text.substring(slash + 1).strip());
    if (below.signum() == 0) {
      throw new NumberFormatException(text + " divides by zero");
    }
    return of(new BigInteger(text.substring(0, slash).strip()), below);
  }

  private static Rational reduce(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (denominator.signum() > 0 && denominator.bitCount() == 1) {
      // Rounded numbers have such denominators, on which gcd is slow for nothing.
      int twos = numerator.or(denominator).getLowestSetBit();
      return new Rational(numerator.shiftRight(twos), denominator.shiftRight(twos));
    }
    BigInteger common = numerator.gcd(denominator);
    BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
    return new Rational(numerator.divide(divisor), denominator.divide(divisor));
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger numerator() {
    return numerator;
  }

  /** Returns the denominator, which is positive. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns the sum. */
  public Rational plus(Rational other) {
    if (denominator.equals(other.denominator)) {
      BigInteger sum = numerator.add(other.numerator);
      return isInteger() ? new Rational(sum, denominator) : of(sum, denominator);
    }
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  /** Returns the difference. */
  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  /** Returns the product. */
  public Rational times(Rational other) {
    return other.equals(ONE)
        ? this
        : of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** Returns the quotient; the divisor must not be 0. */
  public Rational dividedBy(Rational other) {
    return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** Returns this number to an integer power. */
  public Rational pow(int exponent) {
    int size = Math.absExact(exponent);
    Rational power = new Rational(numerator.pow(size), denominator.pow(size));
    return exponent < 0 ? ONE.dividedBy(power) : power;
  }

  /** Returns this number with its sign reversed. */
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /** Returns the absolute value. */
  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns the smaller of the two. */
  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** Returns the larger of the two. */
  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Returns the largest integer that is not above this number. */
  public BigInteger floor() {
    return numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  /** Returns -1, 0 or 1 by the sign. */
  public int signum() {
    return numerator.signum();
  }

  /** Returns whether the denominator is 1. */
  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  /** Returns the nearest double. */
  public double doubleValue() {
    return quotient(numerator, denominator);
  }

  /** Returns this number rounded to a decimal. */
  public BigDecimal toDecimal(MathContext precision) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), precision);
  }

  static double quotient(BigInteger numerator, BigInteger denominator) {
    if (numerator.bitLength() <= 53 && denominator.bitLength() <= 53) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    int shift = 66 - (numerator.bitLength() - denominator.bitLength());
    BigInteger[] parts =
        shift >= 0
            ? numerator.abs().shiftLeft(shift).divideAndRemainder(denominator)
            : numerator.abs().divideAndRemainder(denominator.shiftLeft(-shift));
    // A remainder must show in the last bit, or a near tie would round as a tie.
    BigInteger digits = parts[1].signum() == 0 ? parts[0] : parts[0].setBit(0);
    return numerator.signum() * Math.scalb(digits.doubleValue(), -shift);
  }

  @Override
  public int compareTo(Rational other) {
    return denominator.equals(other.denominator)
        ? numerator.compareTo(other.numerator)
        : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** Returns {@code 7} or {@code 7/3}, which {@link #parse} reads back. */
  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
