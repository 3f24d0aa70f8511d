package org.teampact.api.function;

import org.teampact.api.number.Matrix;
import org.teampact.api.number.Rational;

/**
 * A facility-location function: f(S) is the sum over clients of the best member's benefit.
 *
 * @param benefits a row per agent and a column per client, non-negative
 */
public record Facilities(Matrix benefits) implements Structure {
  @Override
  public Facilities times(Rational factor) {
    return new Facilities(benefits.times(factor));
  }

  /** Returns this form as a function with its classes, exact values and a fast state. */
  public ValueFunction toFunction() {
    return new FacilitiesFunction(this);
  }
}
