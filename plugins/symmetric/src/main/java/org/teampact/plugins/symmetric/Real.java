package org.teampact.plugins.symmetric;

import org.teampact.api.number.Rational;

/** A real number: a fraction that either is the number or is very near it. */
record Real(Rational number, boolean isExact) {
  static Real exactly(Rational number) {
    return new Real(number, true);
  }
}
