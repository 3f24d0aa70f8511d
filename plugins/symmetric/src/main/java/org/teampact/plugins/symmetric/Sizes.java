package org.teampact.plugins.symmetric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.teampact.api.function.Arithmetic;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Symmetry;
import org.teampact.api.function.Team;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Instance;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.NoAdmissibleTeamException;
import org.teampact.api.solver.SolverContext;

/**
 * One solve's view of a symmetric problem, in which a size k stands for the k cheapest agents. Each
 * size costs one value query, however often it is used. With equal costs nothing is linear in n;
 * unequal ones are sorted once.
 */
final class Sizes {
  // Beyond this, rounding in m(k) can move a search's score by more than a proof allows.
  private static final long MOST_AGENTS_IN_DOUBLES = 1_000_000;

  private final Problem problem;
  private final Instance instance;
  private final SolverContext context;
  private final int[] cheapestFirst;
  private final Map<Long, Rational> values = new HashMap<>();

  Sizes(Problem problem, SolverContext context) {
    this.problem = problem;
    this.context = context;
    instance = problem.instance();
    cheapestFirst = instance.commonCost().isPresent() ? new int[0] : byCost(instance.costs());
  }

  private static int[] byCost(Numbers costs) {
    return IntStream.range(0, costs.size())
        .boxed()
        .sorted(
            (left, right) -> {
              double gap = costs.get(left) - costs.get(right);
              return Math.abs(gap) > 1e-11 * costs.get(left)
                  ? (int) Math.signum(gap)
                  : costs.exact(left).compareTo(costs.exact(right));
            })
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns why a function is not symmetric and of a class, if so. */
  static Optional<String> whyNot(Instance instance, FunctionClass needed, String definition) {
    if (instance.structure(Symmetry.class).isEmpty()) {
      return Optional.of(
          "it needs a symmetric function, given by the team's size alone, and this one is not given so");
    }
    return instance.is(needed)
        ? Optional.empty()
        : Optional.of(
            "it needs "
                + definition
                + ", and this function is not, or is a formula whose class is not declared");
  }

  /**
   * Returns a size from {@code low} to {@code high - 1} that passes a test which the next size
   * fails, by bisection. The test is taken to pass at low and to fail at high, and is asked of
   * neither. If it never passes after failing, the size is the last that passes.
   */
  static long lastPassing(long low, long high, LongPredicate test) {
    long passing = low;
    long failing = high;
    while (failing - passing > 1) {
      long middle = passing + (failing - passing) / 2;
      if (test.test(middle)) {
        passing = middle;
      } else {
        failing = middle;
      }
    }
    return passing;
  }

  /** Returns f(k). */
  Rational value(long size) {
    return values.computeIfAbsent(
        size,
        asked -> {
          context.spend(1);
          return context.values().valueOfSize(asked);
        });
  }

  /** Returns m(k) for k of at least 1. */
  Rational marginal(long size) {
    return value(size).minus(value(size - 1));
  }

  /** Returns the cost of the k cheapest agents. */
  Rational cost(long size) {
    return instance
        .commonCost()
        .map(each -> each.times(Rational.of(size)))
        .orElseGet(() -> instance.costs().select(Arrays.copyOf(cheapestFirst, (int) size)).sum());
  }

  /** Returns the cost of the k-th cheapest agent. */
  Rational lastCost(long size) {
    return instance.commonCost().orElseGet(() -> instance.exactCost(cheapestFirst[(int) size - 1]));
  }

  /** Returns the contract of the k cheapest agents, and counts the two values that it rests on. */
  Contract contract(long size) {
    value(size);
    value(Math.max(0, size - 1));
    return instance.contract(
        instance.commonCost().isPresent()
            ? Team.first(size)
            : Team.of(Arrays.copyOf(cheapestFirst, (int) size)));
  }

  boolean admits(long size) {
    return problem.admits(contract(size));
  }

  /** Returns the best admissible team of these sizes; the first of them on a tie. */
  Team best(long... candidates) {
    Comparator<Contract> byScore =
        problem
            .objective()
            .linear()
            .map(form -> Comparator.comparing(form::exactScore))
            .orElseGet(() -> Comparator.comparingDouble(problem::score));
    return Arrays.stream(candidates)
        .filter(size -> size <= instance.agentCount())
        .distinct()
        .mapToObj(this::contract)
        .filter(problem::admits)
        .reduce(BinaryOperator.maxBy(byScore))
        .orElseThrow(() -> new NoAdmissibleTeamException(false))
        .team();
  }

  /** Returns why f is too coarse to carry a proof, if so. */
  Optional<String> whyImprecise() {
    return instance.arithmetic() == Arithmetic.DOUBLE
            && instance.agentCount() > MOST_AGENTS_IN_DOUBLES
        ? Optional.of(
            "the function has no exact values, and doubles blur the marginals of so many agents")
        : Optional.empty();
  }
}
