package org.teampact.plugins.symmetric;

import java.util.Optional;
import java.util.Set;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.model.Figure;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.NoAdmissibleTeamException;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.Solver;
import org.teampact.api.solver.SolverContext;

/**
 * The best team for a symmetric submodular function, by one binary search.
 *
 * <p>As the team of the k cheapest agents grows, its shares only rise and the welfare that the next
 * agent adds only falls. So "k is admissible and its last agent adds to the score" holds up to some
 * size and never again, and that size is the smaller of welfare's peak and the largest admissible
 * size.
 *
 * <p>Guarantee: optimal. Running time: at most 2 log2(n) + 4 value queries, and O(n log n) steps
 * more if costs are unequal. Valid for welfare, value and any other weighted difference of value
 * and cost, under limits on figures that grow with the team; f(0) may be positive. Source: the
 * paper's "Welfare Maximization for Symmetric Submodular".
 */
final class SymmetricSubmodular implements Solver {
  private static final Set<Figure> GROWING =
      Set.of(Figure.TOTAL_SHARE, Figure.TRANSFER, Figure.COST, Figure.TEAM_SIZE, Figure.VALUE);

  @Override
  public Optional<String> whyNot(Problem problem) {
    Optional<String> wrongFunction =
        Sizes.whyNot(
            problem.instance(),
            FunctionClass.SUBMODULAR,
            "a submodular function, whose marginals never rise");
    if (wrongFunction.isPresent()) {
      return wrongFunction;
    }
    if (problem
        .objective()
        .linear()
        .filter(form -> form.transferWeight().signum() == 0)
        .isEmpty()) {
      return Optional.of(
          "it maximises welfare or value; the paper proves no single peak for utility or any other objective");
    }
    return problem.hasOnlyLimits() && GROWING.containsAll(problem.limits().asMap().keySet())
        ? Optional.empty()
        : Optional.of(
            "it takes upper limits on the total share, transfer, cost, size or value, and no other constraint");
  }

  @Override
  public Solution solve(Problem problem, SolverContext context) {
    Sizes sizes = new Sizes(problem, context);
    if (!sizes.keepsLimits(0)) {
      throw new NoAdmissibleTeamException(true);
    }
    LinearObjective objective = problem.objective().linear().orElseThrow();
    long best =
        Sizes.lastPassing(
            0,
            problem.instance().agentCount() + 1,
            size -> lastAgentAdds(objective, sizes, size) && sizes.keepsLimits(size));
    Solution solution = Solution.of(sizes.team(best));
    return sizes
        .whyImprecise()
        .map(reason -> Proofs.unproved(solution, reason))
        .orElseGet(() -> solution.provedOptimal().withGuarantee(1));
  }

  private static boolean lastAgentAdds(LinearObjective objective, Sizes sizes, long size) {
    Rational gain = sizes.marginal(size).times(objective.valueWeight());
    return gain.compareTo(sizes.lastCost(size).times(objective.costWeight())) > 0;
  }
}
