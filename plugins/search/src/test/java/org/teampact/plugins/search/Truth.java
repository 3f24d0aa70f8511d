package org.teampact.plugins.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.teampact.api.function.Team;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Instance;
import org.teampact.api.model.Problem;
import org.teampact.api.solver.NoAdmissibleTeamException;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.Solver;
import org.teampact.api.solver.SolverContext;
import org.teampact.api.solver.StopReason;

/** The contracts of all candidate teams, against which a solver's claims are checked. */
record Truth(List<Contract> contracts) {
  static Truth of(Instance instance) {
    return new Truth(
        LongStream.range(0, 1L << instance.agentCount())
            .mapToObj(bits -> instance.contract(Team.ofBits(bits)))
            .toList());
  }

  Optional<Contract> best(Problem problem) {
    return contracts.stream().filter(problem::admits).max(Comparator.comparing(problem::score));
  }

  /** Checks a whole run, which must prove its answer, and runs that are cut short. */
  void check(Solver solver, Problem problem) {
    Optional<Double> best = best(problem).map(contract -> exactScore(problem, contract));
    for (long work : new long[] {Long.MAX_VALUE, 1, 60, 400, 3000}) {
      boolean isWhole = work == Long.MAX_VALUE;
      SolverContext context = SolverContext.builder(problem.instance()).workLimit(work).build();
      try {
        Solution solution = solver.solve(problem, context);
        checkClaims(solution, problem, best.orElseThrow());
        boolean isClosed = solution.isOptimal() || solution.stopReason() == StopReason.GAP_REACHED;
        assertThat(isClosed || !isWhole).as("a whole run proves").isTrue();
      } catch (NoAdmissibleTeamException none) {
        boolean claimsProof = none.getMessage().startsWith("no team satisfies");
        assertThat(claimsProof || !isWhole).as("a whole run proves").isTrue();
        assertThat(claimsProof && best.isPresent()).as("an admissible team is denied").isFalse();
      }
    }
  }

  // A mix of weights can leave rounding noise in a score that is exactly 0.
  private static double exactScore(Problem problem, Contract contract) {
    return problem
        .objective()
        .linear()
        .map(linear -> linear.exactScore(contract).doubleValue())
        .orElseGet(() -> problem.score(contract));
  }

  static void checkClaims(Solution solution, Problem problem, double best) {
    Contract contract = problem.instance().contract(solution.team());
    assertThat(problem.admits(contract)).as("the team is admissible").isTrue();
    Instance instance = problem.instance();
    double noise =
        instance.arithmetic().noise() * instance.value(Team.first(instance.agentCount()));
    double least = best - 1e-9 * Math.abs(best) - noise;
    assertThat(solution.upperBound().orElse(Double.POSITIVE_INFINITY))
        .as("the bound")
        .isGreaterThanOrEqualTo(least);
    if (solution.isOptimal()) {
      assertThat(exactScore(problem, contract))
          .as("the optimal score")
          .isGreaterThanOrEqualTo(least);
    }
  }
}
