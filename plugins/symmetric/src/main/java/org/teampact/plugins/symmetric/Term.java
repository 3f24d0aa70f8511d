package org.teampact.plugins.symmetric;

import java.util.List;
import org.teampact.api.number.Rational;

/** A node of a parsed formula. A number is in {@code constant}, which is 0 for any other node. */
record Term(Operation operation, List<Term> operands, Rational constant) {
  enum Operation {
    NUMBER,
    SIZE,
    ADD,
    NEGATE,
    MULTIPLY,
    DIVIDE,
    POWER,
    MIN,
    MAX,
    SQRT,
    LOG,
    EXP,
    FLOOR,
    CEIL
  }

  static Term number(Rational value) {
    return new Term(Operation.NUMBER, List.of(), value);
  }

  static Term of(Operation operation, List<Term> operands) {
    return new Term(operation, operands, Rational.ZERO);
  }

  boolean isNumber() {
    return operation == Operation.NUMBER;
  }

  /** Returns whether its form alone shows that it is computed without rounding at every k. */
  boolean isRational() {
    return switch (operation) {
      case SQRT, LOG, EXP -> false;
      case FLOOR, CEIL -> true;
      case POWER -> operands.get(0).isRational() && hasWholeExponent();
      default -> operands.stream().allMatch(Term::isRational);
    };
  }

  /** Returns whether this power's exponent is a fixed integer. */
  boolean hasWholeExponent() {
    return operands.get(1).isNumber() && operands.get(1).constant().isInteger();
  }

  /** Returns whether it is rational and takes nothing but arithmetic on fractions to compute. */
  boolean isCheap() {
    return isRational() && operands.stream().allMatch(Term::isCheap);
  }
}
