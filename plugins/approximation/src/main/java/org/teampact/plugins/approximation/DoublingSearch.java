package org.teampact.plugins.approximation;

import org.teampact.api.function.DemandOracle;
import org.teampact.api.function.Team;
import org.teampact.api.model.Instance;
import org.teampact.api.model.Problem;
import org.teampact.api.solver.SolverContext;

/**
 * Algorithm 3: tries every single agent, and Algorithm 2 on the light agents for each estimate of
 * the best team's value.
 *
 * <p>For an XOS function the best of these candidates is within the factor of its {@link
 * SearchPlan}. It runs Algorithm 2 about log2(f([n]) / y_0) / gamma times, from the first estimate
 * y_0. Source: the paper, except that only admissible single agents set y_0, and y_0 is never 0.
 */
final class DoublingSearch {
  /**
   * What a search found.
   *
   * @param allAdmitted whether the constraints admitted each team of Algorithm 2, as the proof says
   */
  record Result(Team team, boolean allAdmitted) {}

  private DoublingSearch() {}

  /** Returns the best admissible candidate, of those reached before the context says to stop. */
  static Result run(Problem problem, SearchPlan plan, DemandOracle demand, SolverContext context) {
    Instance instance = problem.instance();
    Tuning tuning = plan.tuning();
    double heavyFraction = tuning.heavyFraction(demand.factor());

    // Line 1. Where no single agent sets a start, it is where the first agent turns light.
    SingleAgents singles = new SingleAgents(instance, context);
    BestTeam best = singles.best(problem);
    BestTeam benchmark =
        PaperModel.maximises(problem, plan.benchmark())
            ? best
            : singles.best(problem.withObjective(plan.benchmark()));
    double bestSingle = benchmark.score() - singles.emptyValue();
    double start = bestSingle > 0 ? bestSingle : singles.leastWorth() / heavyFraction;

    RootPriceDemand rootPrices = new RootPriceDemand(instance, singles, demand, context);
    double end = context.values().value(Team.first(instance.agentCount())) - singles.emptyValue();
    boolean allAdmitted = true;
    Team previous = Team.EMPTY;
    double estimate = start;
    // Line 2.
    for (long round = 1; estimate <= end && !context.shouldStop(); round++) {
      // Line 3.
      double heavy = heavyFraction * estimate;
      // Line 4.
      Team team =
          rootPrices.teamFor(
              agent -> singles.worth(agent) <= heavy,
              estimate,
              tuning.shareDivisor(),
              plan.budgetAt(estimate));
      if (!team.isEmpty() && !team.equals(previous)) {
        allAdmitted &= best.offer(team);
        previous = team;
      }
      if (best.score() > Double.NEGATIVE_INFINITY) {
        context.progress().report(best.score(), Double.POSITIVE_INFINITY);
      }
      // Line 5, from the start so that rounding does not add up.
      estimate = start * StrictMath.pow(2, tuning.step() * (double) round);
    }
    return new Result(best.team(), allAdmitted);
  }
}
