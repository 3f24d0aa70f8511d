package org.teampact.plugins.approximation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.teampact.api.function.Clauses;
import org.teampact.api.function.Coverage;
import org.teampact.api.function.DemandOracle;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Constraint;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Figure;
import org.teampact.api.model.Instance;
import org.teampact.api.model.Limits;
import org.teampact.api.model.Objective;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.SolverContext;

/** Random instances, and references that share no code with the solvers. */
final class Cases {
  private Cases() {}

  /** Clauses whose weights differ by a relative spread; a small one ties them nearly. */
  static ValueFunction clauses(SplittableRandom random, int agents, int count, double spread) {
    List<Numbers> rows = new ArrayList<>();
    for (int agent = 0; agent < agents; agent++) {
      double base = random.nextDouble(2e5, 8e5);
      Numbers.Builder row = Numbers.builder();
      random.doubles(count, -1, 1).forEach(u -> row.add(Math.round(base * (1 + spread * u)), 1));
      rows.add(row.build());
    }
    return new Clauses(Matrix.ofRows(rows)).toFunction();
  }

  static ValueFunction coverage(SplittableRandom random, int agents, int elements) {
    int[][] sets = new int[agents][];
    Arrays.setAll(sets, agent -> random.ints(random.nextInt(1, 6), 0, elements).toArray());
    Numbers weights = Numbers.of(random.doubles(elements, 1, 9).toArray());
    return new Coverage(Matrix.ofSets(sets, elements), weights).toFunction();
  }

  /** A symmetric XOS black box, with marginals that fall to 0 and rise again. */
  static ValueFunction symmetric(SplittableRandom random, int agents) {
    double[] values = new double[agents + 1];
    values[1] = 1;
    for (int size = 2; size <= agents; size++) {
      values[size] = values[size - 1] * (1 + random.nextInt(3) / 2.0 / (size - 1));
    }
    return ValueFunction.of(
        agents, team -> values[(int) team.size()], FunctionClass.SYMMETRIC, FunctionClass.XOS);
  }

  /** One of the XOS kinds above, or clauses seen through plain values alone. */
  static ValueFunction anyXos(SplittableRandom random, int agents) {
    return switch (random.nextInt(6)) {
      case 0 -> clauses(random, agents, 1, 0);
      case 1 -> clauses(random, agents, 4, 1);
      case 2 -> clauses(random, agents, 4, 0.001);
      case 3 -> coverage(random, agents, 2 * agents);
      case 4 -> symmetric(random, agents);
      default -> ValueFunction.of(agents, clauses(random, agents, 3, 1)::value, FunctionClass.XOS);
    };
  }

  /** Adds costs at which about so many agents, without overlap, would use up the whole value. */
  static Instance priced(SplittableRandom random, ValueFunction function, double teamSize) {
    double[] costs = new double[(int) function.agentCount()];
    Arrays.setAll(
        costs, agent -> function.value(Team.of(agent)) * random.nextDouble(0.5, 1.5) / teamSize);
    return Instance.of(function, Numbers.of(costs));
  }

  static Problem problem(Instance instance, Objective objective, double budget, double transfer) {
    List<Constraint> limits = new ArrayList<>();
    if (Double.isFinite(budget)) {
      limits.add(Limits.atMost(Figure.TOTAL_SHARE, Rational.ofDouble(budget)));
    }
    if (Double.isFinite(transfer)) {
      limits.add(Limits.atMost(Figure.TRANSFER, Rational.ofDouble(transfer)));
    }
    return Problem.of(instance, objective, limits);
  }

  static SolverContext context(Instance instance) {
    return SolverContext.builder(instance).build();
  }

  static List<Contract> admissible(Problem problem) {
    return LongStream.range(0, 1L << problem.instance().agentCount())
        .mapToObj(bits -> problem.instance().contract(Team.ofBits(bits)))
        .filter(problem::admits)
        .toList();
  }

  static Contract optimum(Problem problem) {
    return admissible(problem).stream().max(Comparator.comparing(problem::score)).orElseThrow();
  }

  /** Exact demand for clauses: the best of each clause's additive demand. */
  static DemandOracle clauseDemand(Instance instance) {
    Matrix clauses = instance.structure(Clauses.class).orElseThrow().weights().transposed();
    return prices ->
        IntStream.range(0, clauses.rowCount())
            .mapToObj(
                clause ->
                    Team.of(
                        IntStream.range(clauses.rowStart(clause), clauses.rowEnd(clause))
                            .filter(at -> clauses.values().get(at) > prices[clauses.column(at)])
                            .map(clauses::column)
                            .toArray()))
            .max(
                Comparator.comparing(
                    team -> instance.value(team) - team.stream().mapToDouble(i -> prices[i]).sum()))
            .orElseThrow();
  }
}
