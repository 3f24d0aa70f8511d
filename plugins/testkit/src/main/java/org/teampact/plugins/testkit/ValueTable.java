package org.teampact.plugins.testkit;

import static org.junit.jupiter.api.Assertions.fail;
import static org.teampact.plugins.testkit.Checks.TOLERANCE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;

/** A function's value for every team, and the definition of each class. A set is an int of bits. */
final class ValueTable {
  private static final double SIMPLEX_EPSILON = 1e-11;
  private static final int SIMPLEX_ULPS = 10;
  private static final double SIMPLEX_CUT_OFF = 1e-13;
  private static final double SIMPLEX_ERROR = 1e-7;

  final int agents;
  final List<Team> teams;
  final double[] values;

  ValueTable(ValueFunction function) {
    teams = Checks.teams(function.agentCount());
    agents = (int) function.agentCount();
    values = teams.stream().mapToDouble(function::value).toArray();
  }

  double largest() {
    return values[values.length - 1];
  }

  /** Returns what an agent adds to the others of a set, whether or not it is in it. */
  double marginal(int set, int agent) {
    return values[set | 1 << agent] - values[set & ~(1 << agent)];
  }

  void requireMonotone() {
    for (int set = 0; set < values.length; set++) {
      if (!(values[set] >= 0 && Double.isFinite(values[set]))) {
        fail("f(%s) is %s; it must be finite and non-negative".formatted(name(set), values[set]));
      }
      for (int agent : teams.get(set).toArray()) {
        if (marginal(set, agent) < -TOLERANCE * values[set]) {
          fail(
              "f is not monotone: agent %s has the marginal %s in %s"
                  .formatted(agent, marginal(set, agent), name(set)));
        }
      }
    }
  }

  void requireClass(FunctionClass declared) {
    for (int set = 0; set < values.length; set++) {
      String witness =
          switch (declared) {
            case ADDITIVE -> changingMarginal(set, 1) + changingMarginal(set, -1);
            case SUBMODULAR -> changingMarginal(set, 1);
            case SUPERMODULAR -> changingMarginal(set, -1);
            case SUBADDITIVE -> gainingSplit(set);
            case XOS -> missingClause(set);
            case SYMMETRIC -> unequalTwin(set);
          };
      if (!witness.isEmpty()) {
        fail("f is declared " + declared + ", but " + witness);
      }
    }
  }

  private String changingMarginal(int set, int direction) {
    int[] members = teams.get(set).toArray();
    for (int agent : members) {
      for (int other : members) {
        int fewer = set & ~(1 << other);
        double rise = marginal(set, agent) - marginal(fewer, agent);
        if (agent != other && direction * rise > TOLERANCE * values[set]) {
          return "agent %s has the marginal %s in %s and %s in %s. "
              .formatted(
                  agent, marginal(fewer, agent), name(fewer), marginal(set, agent), name(set));
        }
      }
    }
    return "";
  }

  private String gainingSplit(int set) {
    for (int part = set; part > 0; part = (part - 1) & set) {
      if (added(set) > added(part) + added(set ^ part) + TOLERANCE * values[set]) {
        return "%s adds %s, and its parts %s and %s add only %s and %s"
            .formatted(
                name(set),
                added(set),
                name(part),
                name(set ^ part),
                added(part),
                added(set ^ part));
      }
    }
    return "";
  }

  private String unequalTwin(int set) {
    int first = (1 << Integer.bitCount(set)) - 1;
    return Checks.near(values[set], values[first], values[set])
        ? ""
        : "f(%s) is %s and f(%s) is %s"
            .formatted(name(first), values[first], name(set), values[set]);
  }

  /**
   * Seeks weights that sum to the set's value and exceed that of no subset, by a linear program
   * that takes in the most violated subset each round.
   */
  private String missingClause(int set) {
    if (added(set) <= TOLERANCE * values[set]) {
      return "";
    }
    double error = SIMPLEX_ERROR * values[set] / added(set);
    List<Integer> subsets =
        IntStream.rangeClosed(1, set).filter(part -> (part & ~set) == 0).boxed().toList();
    List<Integer> taken = new ArrayList<>(List.of(set));
    teams.get(set).stream().forEach(agent -> taken.add(1 << agent));
    while (true) {
      PointValuePair best = heaviestClause(set, taken);
      if (best.getValue() < 1 - error) {
        return "%s adds %s, and an additive clause that stays below f gives it at most %s"
            .formatted(name(set), added(set), best.getValue() * added(set));
      }
      double[] weights = best.getPoint();
      int worst =
          subsets.stream()
              .max(Comparator.comparingDouble(part -> excess(weights, part, set)))
              .orElseThrow();
      if (excess(weights, worst, set) <= error || taken.contains(worst)) {
        return "";
      }
      taken.add(worst);
    }
  }

  private PointValuePair heaviestClause(int set, List<Integer> subsets) {
    List<LinearConstraint> rows = new ArrayList<>();
    for (int part : subsets) {
      double ceiling = Math.max(0, added(part) / added(set));
      rows.add(new LinearConstraint(indicator(part), Relationship.LEQ, ceiling));
    }
    return new SimplexSolver(SIMPLEX_EPSILON, SIMPLEX_ULPS, SIMPLEX_CUT_OFF)
        .optimize(
            new LinearObjectiveFunction(indicator(set), 0),
            new LinearConstraintSet(rows),
            GoalType.MAXIMIZE,
            new NonNegativeConstraint(true),
            PivotSelectionRule.BLAND);
  }

  private double excess(double[] weights, int part, int set) {
    double sum = 0;
    for (int agent = 0; agent < agents; agent++) {
      sum += (part >> agent & 1) * weights[agent];
    }
    return sum - added(part) / added(set);
  }

  private double[] indicator(int set) {
    return IntStream.range(0, agents).mapToDouble(agent -> set >> agent & 1).toArray();
  }

  private double added(int set) {
    return values[set] - values[0];
  }

  private Team name(int set) {
    return teams.get(set);
  }
}
