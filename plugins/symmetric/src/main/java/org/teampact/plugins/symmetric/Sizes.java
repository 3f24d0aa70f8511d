package org.teampact.plugins.symmetric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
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
  private final NavigableMap<Integer, Rational> costSums = new TreeMap<>(Map.of(0, Rational.ZERO));

  Sizes(Problem problem, SolverContext context) {
    this.problem = problem;
    this.context = context;
    instance = problem.instance();
    cheapestFirst = instance.commonCost().isPresent() ? new int[0] : byCost(instance.costs());
  }

  private static int[] byCost(Numbers costs) {
    // Fractions are dear, and the second sort finds its input in order but for near ties.
    return IntStream.range(0, costs.size())
        .boxed()
        .sorted(Comparator.comparingDouble(costs::get))
        .sorted(Comparator.comparing(costs::exact))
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
                + ". This one is not known to be: if it is a formula of that class, declare its class");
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
        .orElseGet(() -> summedCost((int) size));
  }

  // Going on from the nearest sum below makes a whole bisection linear in n.
  private Rational summedCost(int size) {
    Map.Entry<Integer, Rational> known = Objects.requireNonNull(costSums.floorEntry(size));
    Numbers further =
        instance.costs().select(Arrays.copyOfRange(cheapestFirst, known.getKey(), size));
    Rational sum = known.getValue().plus(further.sum());
    costSums.put(size, sum);
    return sum;
  }

  /** Returns the cost of the k-th cheapest agent. */
  Rational lastCost(long size) {
    return instance.commonCost().orElseGet(() -> instance.exactCost(cheapestFirst[(int) size - 1]));
  }

  /** Returns the k cheapest agents. */
  Team team(long size) {
    return instance.commonCost().isPresent()
        ? Team.first(size)
        : Team.of(Arrays.copyOf(cheapestFirst, (int) size));
  }

  /** Returns whether the k cheapest agents can be made to work within the problem's limits. */
  boolean keepsLimits(long size) {
    // Agents who all have the team's mean cost have the same figures, and need not be listed.
    Rational meanCost = size == 0 ? Rational.ZERO : cost(size).dividedBy(Rational.of(size));
    Instance averaged =
        Instance.of(instance.unscaledFunction(), meanCost).withReward(instance.reward());
    Contract contract = contract(averaged, Team.first(size));
    return contract.works() && problem.limits().admits(contract);
  }

  /** Returns a team's contract, and counts the two values that it rests on. */
  private Contract contract(Instance within, Team team) {
    value(team.size());
    value(Math.max(0, team.size() - 1));
    return within.contract(team);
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
        .mapToObj(size -> contract(instance, team(size)))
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
