package org.teampact.plugins.mip;

import java.util.LinkedHashMap;
import java.util.Map;

/** A linear expression under construction: a coefficient for each variable's index. */
final class Sum {
  private final Map<Integer, Double> terms = new LinkedHashMap<>();

  static Sum of(double coefficient, int variable) {
    return new Sum().add(coefficient, variable);
  }

  Sum add(double coefficient, int variable) {
    if (coefficient != 0) {
      terms.merge(variable, coefficient, Double::sum);
    }
    return this;
  }

  Sum add(double factor, Sum other) {
    other.terms.forEach((variable, coefficient) -> add(factor * coefficient, variable));
    return this;
  }

  Map<Integer, Double> terms() {
    return terms;
  }
}
