package org.teampact.plugins.approximation;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.model.Figure;
import org.teampact.api.model.Instance;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.StopReason;

/** Relates a problem to the model in which the paper's proofs hold. */
final class PaperModel {
  private PaperModel() {}

  /** Returns why no proof of the paper covers a run, if so. */
  static Optional<String> whyUnproved(Problem problem, StopReason stop) {
    if (stop != StopReason.FINISHED) {
      return Optional.of("the run was cut short");
    }
    if (Stream.of(LinearObjective.WELFARE, LinearObjective.UTILITY, LinearObjective.VALUE)
        .noneMatch(objective -> maximises(problem, objective))) {
      return Optional.of("the proofs cover welfare, utility and value, and no other objective");
    }
    if (!problem.hasOnlyLimits()
        || !Set.of(Figure.TOTAL_SHARE, Figure.TRANSFER)
            .containsAll(problem.limits().asMap().keySet())) {
      return Optional.of(
          "the proofs cover limits on the total share and the transfer, and no other constraint");
    }
    return problem.instance().value(Team.EMPTY) > 0
        ? Optional.of("the proofs need the empty team to be worth 0")
        : Optional.empty();
  }

  /** Tells the user why a solution carries no guarantee. */
  static Solution unproved(Solution solution, String reason) {
    return solution.withNote("No guarantee is claimed: " + reason + ".");
  }

  static boolean maximises(Problem problem, LinearObjective objective) {
    return problem.objective().linear().filter(objective::equals).isPresent();
  }

  /** Returns the limit on a figure, or infinity. */
  static double limit(Problem problem, Figure figure) {
    return problem.limits().on(figure).map(Rational::doubleValue).orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns whether all teams of one size are alike, so that none need be listed. */
  static boolean hasIdenticalAgents(Instance instance) {
    return instance.is(FunctionClass.SYMMETRIC) && instance.commonCost().isPresent();
  }
}
