package org.teampact.plugins.approximation;

import org.jspecify.annotations.Nullable;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Problem;
import org.teampact.api.solver.NoAdmissibleTeamException;
import org.teampact.api.solver.SolverContext;

/** The best admissible team among those offered and the empty one, judged by their contracts. */
final class BestTeam {
  private final Problem problem;
  private final SolverContext context;
  private @Nullable Team team;
  private double score = Double.NEGATIVE_INFINITY;

  BestTeam(Problem problem, SolverContext context) {
    this.problem = problem;
    this.context = context;
    offer(Team.EMPTY);
  }

  /** Keeps a candidate if it is the best so far, and returns whether it is admissible. */
  boolean offer(Team candidate) {
    Contract contract = problem.instance().contract(candidate);
    long marginals =
        problem.instance().is(FunctionClass.SYMMETRIC)
            ? Math.min(1, candidate.size())
            : candidate.size();
    context.values().count(1 + marginals);
    context.spend(1 + marginals);
    if (!problem.admits(contract)) {
      return false;
    }
    double candidateScore = problem.score(contract);
    if (team == null || candidateScore > score) {
      team = candidate;
      score = candidateScore;
    }
    return true;
  }

  /** Returns the best score, or negative infinity while no team is admissible. */
  double score() {
    return score;
  }

  Team team() {
    if (team == null) {
      throw new NoAdmissibleTeamException(false);
    }
    return team;
  }
}
