package org.teampact.plugins.approximation;

import java.util.Optional;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.model.Instance;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Problem;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.Solver;
import org.teampact.api.solver.SolverContext;
import org.teampact.api.solver.StopReason;

/**
 * Hires the best admissible single agent, or nobody. It takes any function, in O(n) value queries,
 * or O(1) for identical agents.
 *
 * <p>For a subadditive f each member of an admissible team is admissible alone, and a team's
 * welfare or value is at most the sum of its members'. A single agent's utility equals its welfare,
 * so all three objectives are within a factor n. Source: the paper's appendix on unconstrained
 * welfare.
 */
final class BestAgent implements Solver {
  @Override
  public Solution solve(Problem problem, SolverContext context) {
    Instance instance = problem.instance();
    BestTeam best;
    if (PaperModel.hasIdenticalAgents(instance)) {
      best = new BestTeam(problem, context);
      best.offer(Team.first(Math.min(1, instance.agentCount())));
    } else {
      best = new SingleAgents(instance, context).best(problem);
    }
    StopReason stop = context.stopReason();
    Solution solution = Solution.of(best.team()).stoppedBy(stop);
    Optional<String> whyUnproved =
        instance.is(FunctionClass.SUBADDITIVE)
            ? PaperModel.whyUnproved(problem, stop)
            : Optional.of("the value function is not known to be subadditive");
    if (whyUnproved.isPresent()) {
      return PaperModel.unproved(solution, whyUnproved.get());
    }
    return solution
        .withGuarantee((double) Math.max(1, instance.agentCount()))
        .withNote(
            "The guarantee is the number of agents, against the optimal "
                + (PaperModel.maximises(problem, LinearObjective.VALUE) ? "value." : "welfare."));
  }

  @Override
  public Optional<String> whyNot(Problem problem) {
    Instance instance = problem.instance();
    return instance.isListable() || PaperModel.hasIdenticalAgents(instance)
        ? Optional.empty()
        : Optional.of("it looks at each agent, and " + instance.agentCount() + " are too many");
  }
}
