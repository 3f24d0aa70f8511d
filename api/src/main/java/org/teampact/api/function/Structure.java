package org.teampact.api.function;

import org.teampact.api.number.Rational;

/**
 * An explicit form of a value function. A function that offers one is solved by the same methods,
 * at the same speed, as a bundled function of that form. {@link Clauses}, {@link Coverage} and
 * {@link Facilities} also stand in for any class, exact values or state that the function does not
 * give.
 */
public interface Structure {
  /** Returns the same kind of structure for f multiplied by a positive factor. */
  Structure times(Rational factor);
}
