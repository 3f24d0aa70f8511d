package org.teampact.api.function;

import org.teampact.api.number.Rational;

/**
 * A function of the team's size alone. Its values are as precise as the function's {@link
 * ExactValues#arithmetic} says, and are taken for doubles if it has no exact values.
 */
@FunctionalInterface
public interface Symmetry extends Structure {
  /** Returns f(k) for a size from 0 to n. */
  Rational value(long size);

  @Override
  default Symmetry times(Rational factor) {
    return size -> value(size).times(factor);
  }
}
