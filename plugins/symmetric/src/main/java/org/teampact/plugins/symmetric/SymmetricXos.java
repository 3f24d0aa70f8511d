package org.teampact.plugins.symmetric;

import java.util.Optional;
import org.teampact.api.model.Figure;
import org.teampact.api.model.Instance;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.Solver;
import org.teampact.api.solver.SolverContext;

/**
 * A team within 2 + o(1) of the best for a symmetric XOS function, by two binary searches.
 *
 * <p>XOS gives m(k) &le; f(k) / k, so a size within the budget b is <em>eligible</em>: b f(k) &ge;
 * k c(k). The first search finds the largest eligible size N, the paper's n', and f(N) bounds every
 * score. The second finds a size where f crosses the baseline that ends in f(N) and rises at each k
 * by just the marginal that makes k feasible. That size is feasible, and the baseline never falls
 * much below f(N) / 2. The best of it, N, one agent and nobody is returned.
 *
 * <p>Guarantee: 2N / (N - 1) for welfare at b = 1; see {@link #provedPart} for the rest. Running
 * time: at most 2 log2(n) + 8 value queries, and O(n log n) steps more if costs are unequal. Valid
 * under a limit on the total share. Source: the paper's "Welfare Approximation for sXOS" and "The
 * Symmetric Case". The paper has equal costs; the proof holds as well with the mean cost of the N
 * cheapest agents, since no smaller team's mean is higher.
 */
final class SymmetricXos implements Solver {
  @Override
  public Optional<String> whyNot(Problem problem) {
    return Proofs.whyNotXos(problem)
        .or(
            () ->
                problem.limits().on(Figure.TOTAL_SHARE).isPresent()
                    ? Optional.empty()
                    : Optional.of(
                        "it needs a limit on the total share, such as the constraint b-feasible"));
  }

  @Override
  public Solution solve(Problem problem, SolverContext context) {
    Sizes sizes = new Sizes(problem, context);
    Rational budget = problem.limits().on(Figure.TOTAL_SHARE).orElseThrow();
    long eligible = largestEligible(problem.instance(), sizes, budget);
    long crossing = eligible == 0 ? 0 : crossing(sizes, eligible, budget);
    Solution solution = Solution.of(sizes.best(0, 1, crossing, eligible));

    if (!Proofs.maximises(
        problem, LinearObjective.WELFARE, LinearObjective.VALUE, LinearObjective.UTILITY)) {
      return Proofs.unproved(
          solution, "the proof covers welfare, value and utility, and no other objective");
    }
    if (sizes.whyImprecise().isEmpty()) {
      solution = solution.withUpperBound(Proofs.roundedUp(sizes.value(eligible)));
    }
    Optional<String> outside = Proofs.whyOutsideModel(problem, sizes);
    if (outside.isPresent()) {
      return Proofs.unproved(solution, outside.get());
    }
    if (eligible <= 2) {
      // Every eligible size was tried.
      return solution.provedOptimal().withGuarantee(1);
    }
    if (!sizes.keepsLimits(crossing) && sizes.value(eligible).signum() > 0) {
      return Proofs.unproved(solution, "the marginal that the proof rests on is lost in rounding");
    }
    Rational part = provedPart(problem, eligible, budget);
    if (part.signum() > 0) {
      return solution.withGuarantee(Proofs.roundedUp(Rational.ONE.dividedBy(part)));
    }
    return Proofs.unproved(
        solution,
        Proofs.maximises(problem, LinearObjective.UTILITY)
            ? "for utility the proof needs a budget below 1; at 1, use symmetric-xos-gap"
            : "the budget is too large for a proof with only " + eligible + " eligible sizes");
  }

  private static long largestEligible(Instance instance, Sizes sizes, Rational budget) {
    // A share that an inexact function has within its tolerance of the budget is admitted too.
    Rational allowed =
        budget.times(Rational.ONE.plus(Rational.ofDouble(instance.arithmetic().tolerance())));
    return Sizes.lastPassing(
        0,
        instance.agentCount() + 1,
        size ->
            sizes
                    .value(size)
                    .minus(sizes.value(0))
                    .times(allowed)
                    .compareTo(sizes.cost(size).times(Rational.of(size)))
                >= 0);
  }

  /** Returns a size at which f is on or above the baseline, and was below it one size earlier. */
  private static long crossing(Sizes sizes, long eligible, Rational budget) {
    Rational cost = sizes.cost(eligible);
    Rational rise = cost.signum() == 0 ? cost : cost.dividedBy(budget.times(Rational.of(eligible)));
    Rational start = sizes.value(eligible).minus(rise.times(triangle(eligible)));
    return 1
        + Sizes.lastPassing(
            0,
            eligible,
            size -> sizes.value(size).compareTo(start.plus(rise.times(triangle(size)))) < 0);
  }

  /**
   * Returns the part of f(N) that the crossing is sure to score, wherever it lies. With T(k) = k (k
   * + 1) / 2, a crossing at k is worth at least f(N) (1 - (T(N) - T(k)) / N^2), costs at most f(N)
   * b k / N^2, and leaves the principal at least 1 - b of its worth.
   */
  private static Rational provedPart(Problem problem, long eligible, Rational budget) {
    Rational costWeight =
        Proofs.maximises(problem, LinearObjective.WELFARE) ? budget : Rational.ZERO;
    // T(k) - b k is least at the whole part of b.
    long worst = Math.max(1, costWeight.min(Rational.of(eligible)).floor().longValueExact());
    Rational loss =
        triangle(eligible).minus(triangle(worst)).plus(costWeight.times(Rational.of(worst)));
    Rational part = Rational.ONE.minus(loss.dividedBy(Rational.of(eligible).pow(2)));
    return Proofs.maximises(problem, LinearObjective.UTILITY)
        ? part.times(Rational.ONE.minus(budget))
        : part;
  }

  private static Rational triangle(long size) {
    return Rational.of(size).times(Rational.of(size + 1, 2));
  }
}
