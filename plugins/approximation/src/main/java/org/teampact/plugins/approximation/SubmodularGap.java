package org.teampact.plugins.approximation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.model.Constraint;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Figure;
import org.teampact.api.model.Limits;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.Solver;
import org.teampact.api.solver.SolverContext;
import org.teampact.api.solver.StopReason;

/**
 * The procedure behind the welfare-utility gap of 5: splits a team of high welfare into a single
 * agent and at most two parts with a total share of 1/2 or less, and keeps the one of most utility.
 *
 * <p>For a submodular f shares only fall in a part, so each part's utility is at least half its
 * welfare, and the single agent's is all of it. Welfare is subadditive, so the best has a fifth of
 * the team's welfare. The split takes linear time, and constant time for identical agents. Source:
 * the paper's upper bound of 5 and its splitting lemma.
 */
record SubmodularGap(Solver welfareSolver) implements Solver {
  private static final double GAP = 5;
  private static final double HALF = 0.5;

  @Override
  public Solution solve(Problem problem, SolverContext context) {
    Solution start = welfareSolver.solve(welfareProblem(problem), context);
    Contract whole = problem.instance().contract(start.team());
    BestTeam best = new BestTeam(problem.withObjective(LinearObjective.UTILITY), context);
    split(whole).forEach(best::offer);
    // A constraint of another kind may reject every part.
    best.offer(start.team());
    Solution solution = Solution.of(best.team()).stoppedBy(start.stopReason());

    // The split is never cut short, and the welfare solver answers for its own claims.
    Optional<String> whyUnproved =
        PaperModel.whyUnproved(problem, StopReason.FINISHED).or(() -> whyWelfareIsNoBound(problem));
    if (whyUnproved.isPresent()) {
      return PaperModel.unproved(solution, whyUnproved.get());
    }
    if (start.isOptimal()) {
      return guaranteed(solution.withUpperBound(start.upperBound().orElse(whole.welfare())), 1);
    }
    solution = solution.withUpperBound(start.upperBound().orElse(Double.POSITIVE_INFINITY));
    return start.guarantee().isPresent()
        ? guaranteed(solution, start.guarantee().getAsDouble())
        : PaperModel.unproved(
            solution, "the welfare solver proved neither optimality nor a factor for its team");
  }

  private static Solution guaranteed(Solution solution, double welfareFactor) {
    return solution
        .withGuarantee(GAP * welfareFactor)
        .withNote(
            "The guarantee is 5 times the welfare solver's factor. It bounds the optimal welfare,"
                + " at a total share of at most 1, over this team's utility.");
  }

  // A total share above 1 leaves a negative utility, so only other objectives can gain from it.
  private static Optional<String> whyWelfareIsNoBound(Problem problem) {
    if (PaperModel.maximises(problem, LinearObjective.VALUE)) {
      return Optional.of("the optimal value can be any multiple of the optimal welfare");
    }
    boolean isBalanced =
        problem
            .limits()
            .on(Figure.TOTAL_SHARE)
            .filter(b -> b.compareTo(Rational.ONE) <= 0)
            .isPresent();
    return isBalanced || PaperModel.maximises(problem, LinearObjective.UTILITY)
        ? Optional.empty()
        : Optional.of("for welfare the proof needs a limit b of at most 1 on the total share");
  }

  private static Problem welfareProblem(Problem problem) {
    List<Constraint> constraints = new ArrayList<>(problem.constraints());
    constraints.add(Limits.atMost(Figure.TOTAL_SHARE, Rational.ONE));
    return Problem.of(problem.instance(), LinearObjective.WELFARE, constraints);
  }

  /** Returns the parts of a team whose total share is at most 1. */
  static List<Team> split(Contract whole) {
    Team team = whole.team();
    if (whole.totalShare() <= HALF) {
      return List.of(team);
    }
    if (PaperModel.hasIdenticalAgents(whole.instance())) {
      BigInteger fitting = Rational.of(1, 2).dividedBy(whole.exactShare(team.member(0))).floor();
      long first = Math.min(fitting.longValueExact(), team.size() - 1);
      return List.of(Team.first(first), Team.first(1), Team.first(team.size() - first - 1));
    }
    int[] members = team.toArray();
    for (int member : members) {
      if (whole.share(member) > HALF) {
        return List.of(Team.of(member), team.without(member));
      }
    }
    int middle = 0;
    double shares = whole.share(members[0]);
    while (shares <= HALF && middle < members.length - 1) {
      shares += whole.share(members[++middle]);
    }
    return List.of(
        Team.of(Arrays.copyOf(members, middle)),
        Team.of(members[middle]),
        Team.of(Arrays.copyOfRange(members, middle + 1, members.length)));
  }

  @Override
  public Optional<String> whyNot(Problem problem) {
    return problem.instance().is(FunctionClass.SUBMODULAR)
        ? welfareSolver
            .whyNot(welfareProblem(problem))
            .map(reason -> "its welfare-solver does not apply: " + reason)
        : Optional.of(
            "it needs a value function that is known to be submodular, and this one is not");
  }
}
