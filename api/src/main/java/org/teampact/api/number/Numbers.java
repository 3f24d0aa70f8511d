package org.teampact.api.number;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * An immutable list of numbers, each both a double to search with and a fraction to decide with.
 * Fractions are made on request, so a million numbers are a few primitive arrays.
 */
public final class Numbers {
  private final int size;
  // A constant list stores its number once.
  private final double[] rounded;
  private final IntFunction<Rational> exact;

  private Numbers(int size, double[] rounded, IntFunction<Rational> exact) {
    this.size = size;
    this.rounded = rounded;
    this.exact = exact;
  }

  /** Returns the decimals that these finite doubles print as. */
  public static Numbers of(double... values) {
    double[] copy = values.clone();
    if (!Arrays.stream(copy).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("numbers must be finite");
    }
    return new Numbers(copy.length, copy, index -> Rational.ofDouble(copy[index]));
  }

  /** Returns these fractions. */
  public static Numbers of(List<Rational> values) {
    Builder builder = builder();
    values.forEach(builder::add);
    return builder.build();
  }

  /** Returns one number repeated, in constant space. */
  public static Numbers repeat(Rational value, int size) {
    return new Numbers(size, new double[] {value.doubleValue()}, index -> value);
  }

  /**
   * Returns numbers whose fractions are dear, and so computed only when asked for.
   *
   * @param rounded each number to a relative 1e-12
   * @param exact the number at an index; must be thread-safe
   */
  public static Numbers lazy(double[] rounded, IntFunction<Rational> exact) {
    return new Numbers(rounded.length, rounded.clone(), exact);
  }

  /** Starts an empty list. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns how many numbers there are. */
  public int size() {
    return size;
  }

  /** Returns a number as a double. */
  public double get(int index) {
    Objects.checkIndex(index, size);
    return rounded[rounded.length == size ? index : 0];
  }

  /** Returns a number exactly. */
  public Rational exact(int index) {
    return exact.apply(Objects.checkIndex(index, size));
  }

  /** Returns the doubles in a new array. */
  public double[] toDoubles() {
    double[] values = new double[size];
    Arrays.setAll(values, this::get);
    return values;
  }

  /** Returns the numbers at these indices, in that order. */
  public Numbers select(int... indices) {
    int[] chosen = indices.clone();
    double[] values = new double[chosen.length];
    Arrays.setAll(values, position -> get(chosen[position]));
    return new Numbers(chosen.length, values, position -> exact.apply(chosen[position]));
  }

  /** Returns each number multiplied by a factor. */
  public Numbers times(Rational factor) {
    if (factor.equals(Rational.ONE)) {
      return this;
    }
    double scale = factor.doubleValue();
    double[] values = Arrays.stream(rounded).map(value -> value * scale).toArray();
    return new Numbers(size, values, index -> exact.apply(index).times(factor));
  }

  /** Returns the exact sum. */
  public Rational sum() {
    ExactSum sum = new ExactSum();
    for (int index = 0; index < size; index++) {
      sum.add(exact.apply(index));
    }
    return sum.toRational();
  }

  /** Collects numbers one by one, without an object for any that fits two longs. */
  public static final class Builder {
    private double[] rounded = new double[8];
    private long[] numerators = new long[8];
    // 0 marks a number that is kept in the map instead.
    private long[] denominators = new long[8];
    private final Map<Integer, Rational> large = new HashMap<>();
    private int size;

    private Builder() {}

    /** Appends a fraction with a positive denominator; it need not be in lowest terms. */
    public Builder add(long numerator, long denominator) {
      if (denominator <= 0) {
        throw new IllegalArgumentException("the denominator must be positive: " + denominator);
      }
      return append((double) numerator / (double) denominator, numerator, denominator);
    }

    /** Appends a fraction. */
    public Builder add(Rational value) {
      if (value.numerator().bitLength() <= 53 && value.denominator().bitLength() <= 53) {
        return add(value.numerator().longValue(), value.denominator().longValue());
      }
      large.put(size, value);
      return append(value.doubleValue(), 0, 0);
    }

    private Builder append(double value, long numerator, long denominator) {
      if (size == rounded.length) {
        int capacity = size + size / 2;
        rounded = Arrays.copyOf(rounded, capacity);
        numerators = Arrays.copyOf(numerators, capacity);
        denominators = Arrays.copyOf(denominators, capacity);
      }
      rounded[size] = value;
      numerators[size] = numerator;
      denominators[size++] = denominator;
      return this;
    }

    /** Returns the numbers appended so far. */
    public Numbers build() {
      long[] above = Arrays.copyOf(numerators, size);
      long[] below = Arrays.copyOf(denominators, size);
      Map<Integer, Rational> others = new HashMap<>(large);
      return new Numbers(
          size,
          Arrays.copyOf(rounded, size),
          index ->
              below[index] == 0
                  ? Objects.requireNonNull(others.get(index))
                  : Rational.of(above[index], below[index]));
    }
  }
}
