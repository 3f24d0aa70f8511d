package org.teampact.plugins.symmetric;

import java.util.Optional;
import java.util.OptionalDouble;
import org.teampact.api.PluginFaultException;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Figure;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.Solver;
import org.teampact.api.solver.SolverContext;

/**
 * A team whose utility is within 16 + o(1) of the best welfare, for a symmetric XOS function.
 *
 * <p>Let N be the size of a feasible team of high welfare, q = floor(N / 4) and a = N / q. Some k
 * &le; q has a marginal above m(N) / 2 and loses no more than that for each agent below q. Its
 * total share is then at most 2 / a and its value at least f(N) / 2a. The paper walks down from q
 * to such a k; bisection finds one too, since the proof uses only those two facts. The best of it,
 * one agent and nobody is returned.
 *
 * <p>Guarantee: min(N, 2a^2 / (a - 2)), which is 16 when 4 divides N, times the factor proved for
 * the team of size N. Running time: the welfare solver's, then at most log2(n) + 8 value queries.
 * Valid for utility and welfare at a budget of 1, with equal or unequal costs. Source: the paper's
 * "sXOS: An Upper Bound of 16 + o(1)", with its b set to 2a.
 */
record SymmetricXosGap(Solver welfareSolver) implements Solver {
  @Override
  public Optional<String> whyNot(Problem problem) {
    return Proofs.whyNotXos(problem)
        .or(
            () ->
                welfareSolver
                    .whyNot(Problem.of(problem.instance()))
                    .map(reason -> "its welfare-solver does not apply: " + reason));
  }

  @Override
  public Solution solve(Problem problem, SolverContext context) {
    Problem welfareProblem = Problem.of(problem.instance());
    Solution reference = welfareSolver.solve(welfareProblem, context);
    long size = reference.team().size();
    Sizes sizes = new Sizes(problem, context);
    long steep = size < 4 ? 0 : steepSize(sizes, size);
    Solution solution = Solution.of(sizes.best(0, 1, steep)).stoppedBy(reference.stopReason());

    Optional<String> unproved = whyUnproved(problem, sizes);
    if (unproved.isPresent()) {
      return Proofs.unproved(solution, unproved.get());
    }
    Contract contract = problem.instance().contract(reference.team());
    if (!welfareProblem.admits(contract)) {
      throw new PluginFaultException(
          welfareSolver, "returned the infeasible team " + reference.team());
    }
    OptionalDouble referenceFactor = provedFactor(reference, contract.welfare());
    if (referenceFactor.isEmpty()) {
      return Proofs.unproved(solution, "the welfare-solver proved nothing about its team");
    }
    // No feasible team's utility is above its welfare.
    return solution
        .withGuarantee(gap(size) * referenceFactor.getAsDouble())
        .withUpperBound(contract.welfare() * referenceFactor.getAsDouble());
  }

  private static long steepSize(Sizes sizes, long referenceSize) {
    long quarter = referenceSize / 4;
    Rational slope = sizes.marginal(referenceSize).dividedBy(Rational.of(2));
    Rational start = sizes.value(quarter).minus(slope.times(Rational.of(quarter)));
    return 1
        + Sizes.lastPassing(
            0,
            quarter,
            size -> sizes.value(size).compareTo(start.plus(slope.times(Rational.of(size)))) < 0);
  }

  private static Optional<String> whyUnproved(Problem problem, Sizes sizes) {
    if (!Proofs.maximises(problem, LinearObjective.UTILITY, LinearObjective.WELFARE)) {
      return Optional.of("the proof covers utility and welfare, and no other objective");
    }
    return problem.limits().on(Figure.TOTAL_SHARE).equals(Optional.of(Rational.ONE))
        ? Proofs.whyOutsideModel(problem, sizes)
        : Optional.of("the proof needs a budget of exactly 1");
  }

  private static OptionalDouble provedFactor(Solution reference, double welfare) {
    if (reference.isOptimal()) {
      return OptionalDouble.of(1);
    }
    return reference.guarantee().isPresent() || welfare <= 0
        ? reference.guarantee()
        : reference.upperBound().stream().map(bound -> Math.max(1, bound / welfare)).findFirst();
  }

  private static double gap(long referenceSize) {
    // The cheapest agent alone keeps a part 1 / N of the welfare of N.
    Rational byOneAgent = Rational.of(Math.max(1, referenceSize));
    if (referenceSize < 4) {
      return byOneAgent.doubleValue();
    }
    Rational shrink = Rational.of(referenceSize, referenceSize / 4);
    Rational two = Rational.of(2);
    return Proofs.roundedUp(two.times(shrink.pow(2)).dividedBy(shrink.minus(two)).min(byOneAgent));
  }
}
