package org.teampact.plugins.approximation;

import java.util.Arrays;
import org.teampact.api.function.Team;
import org.teampact.api.model.Figure;
import org.teampact.api.model.Instance;
import org.teampact.api.model.Outcome;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.SolverContext;
import org.teampact.api.solver.TeamState;

/** Every agent working alone, measured by n + 1 value queries. */
final class SingleAgents {
  // Doubles this near are too near to rule an agent out, so its contract decides.
  private static final double TOO_NEAR = 1e-9;

  private final SolverContext context;
  private final Numbers costs;
  private final double emptyValue;
  private final double[] worth;

  /** Asks for the values. If the context says to stop, the remaining agents count as worthless. */
  SingleAgents(Instance instance, SolverContext context) {
    this.context = context;
    costs = instance.costs();
    TeamState nobody = context.values().newState();
    emptyValue = nobody.value();
    worth = new double[costs.size()];
    for (int agent = 0; agent < worth.length && !context.shouldStop(); agent++) {
      context.spend(1);
      worth[agent] = nobody.gain(agent);
    }
  }

  /** Returns f(empty), which the paper takes to be 0 and the algorithms subtract from values. */
  double emptyValue() {
    return emptyValue;
  }

  /** Returns f({agent}) - f(empty). */
  double worth(int agent) {
    return worth[agent];
  }

  /** Returns the least positive worth, or infinity. */
  double leastWorth() {
    return Arrays.stream(worth).filter(value -> value > 0).min().orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the best of the single agents and the empty team. */
  BestTeam best(Problem problem) {
    BestTeam best = new BestTeam(problem, context);
    double[] hopes = new double[worth.length];
    int favourite = 0;
    for (int agent = 0; agent < hopes.length; agent++) {
      hopes[agent] = highestScore(problem, agent);
      favourite = hopes[agent] > hopes[favourite] ? agent : favourite;
    }
    // Contracts are dear. The favourite goes first, and then rules out all but its near ties.
    for (int turn = 0; turn < hopes.length; turn++) {
      int agent = (favourite + turn) % hopes.length;
      if (hopes[agent] > best.score()) {
        best.offer(Team.of(agent));
        if (context.shouldStop()) {
          break;
        }
      }
    }
    return best;
  }

  private double highestScore(Problem problem, int agent) {
    double cost = costs.get(agent);
    Alone alone =
        new Alone(agent, emptyValue + worth[agent], cost, cost == 0 ? 0 : cost / worth[agent]);
    if (Double.isInfinite(alone.totalShare()) || !problem.limits().admits(alone)) {
      return Double.NEGATIVE_INFINITY;
    }
    double score = problem.score(alone);
    return score + TOO_NEAR * Math.max(Math.abs(score), alone.value());
  }

  /** A single agent's figures in doubles, given the benefit of the doubt at a limit. */
  private record Alone(int agent, double value, double cost, double totalShare) implements Outcome {
    @Override
    public Team team() {
      return Team.of(agent);
    }

    @Override
    public double share(int other) {
      return other == agent ? totalShare : 0;
    }

    @Override
    public int compare(Figure figure, Rational limit) {
      double own = figure.of(this);
      double scale = figure == Figure.WELFARE || figure == Figure.UTILITY ? value : own;
      double excess = own - limit.doubleValue();
      return Math.abs(excess) <= TOO_NEAR * scale ? 0 : (int) Math.signum(excess);
    }
  }
}
