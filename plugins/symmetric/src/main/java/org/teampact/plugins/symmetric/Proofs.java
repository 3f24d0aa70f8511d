package org.teampact.plugins.symmetric;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.model.Figure;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.Solution;

/**
 * Where the paper's proofs for symmetric XOS functions hold, and how their results are reported.
 */
final class Proofs {
  private Proofs() {}

  static Optional<String> whyNotXos(Problem problem) {
    return Sizes.whyNot(
        problem.instance(), FunctionClass.XOS, "an XOS function, whose f(k) / k never rises");
  }

  static boolean maximises(Problem problem, LinearObjective... objectives) {
    return problem.objective().linear().filter(List.of(objectives)::contains).isPresent();
  }

  /** Returns why a problem is outside the paper's model, its objective aside, if so. */
  static Optional<String> whyOutsideModel(Problem problem, Sizes sizes) {
    if (!problem.hasOnlyLimits()
        || !problem.limits().asMap().keySet().equals(Set.of(Figure.TOTAL_SHARE))) {
      return Optional.of("the proof covers a limit on the total share, and no other constraint");
    }
    return sizes.value(0).signum() > 0
        ? Optional.of("the proof needs the empty team to be worth 0")
        : sizes.whyImprecise();
  }

  static Solution unproved(Solution solution, String reason) {
    return solution.withNote("No guarantee is claimed: " + reason + ".");
  }

  /** Returns a double that is not below a bound. */
  static double roundedUp(Rational bound) {
    double rounded = bound.doubleValue();
    return Double.isFinite(rounded) && Rational.ofDouble(rounded).compareTo(bound) < 0
        ? Math.nextUp(rounded)
        : rounded;
  }
}
