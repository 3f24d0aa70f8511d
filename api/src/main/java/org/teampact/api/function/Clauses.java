package org.teampact.api.function;

import org.teampact.api.number.Matrix;
import org.teampact.api.number.Rational;

/**
 * An explicit XOS function: f(S) is the largest of the clauses' sums over S. With one clause it is
 * additive.
 *
 * @param weights a row per agent and a column per clause, non-negative
 */
public record Clauses(Matrix weights) implements Structure {
  @Override
  public Clauses times(Rational factor) {
    return new Clauses(weights.times(factor));
  }
}
