package org.teampact.api.function;

import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/** A value function's definition in fractions: the reference for its doubles and its state. */
@FunctionalInterface
public interface ExactValues {
  /** Returns f(team). */
  Rational value(Team team);

  /** Returns f(team) to a relative 1e-12. Override it where the fraction is dear to compute. */
  default double roundedValue(Team team) {
    return value(team).doubleValue();
  }

  /**
   * Returns f(S) - f(S - i) for each member, in the team's order. The default is quadratic in the
   * team's size; override it for large teams, with {@link Numbers#lazy} if fractions are dear.
   */
  default Numbers marginals(Team team) {
    Rational whole = value(team);
    Numbers.Builder marginals = Numbers.builder();
    team.stream().forEach(member -> marginals.add(whole.minus(value(team.without(member)))));
    return marginals.build();
  }

  /** Returns how closely the fractions match f. */
  default Arithmetic arithmetic() {
    return Arithmetic.EXACT;
  }
}
