package org.teampact.runner.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.teampact.api.InputException;
import org.teampact.api.function.IncrementalState;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

class ValueFunctionTests {
  private record Case(String settings, IntFunction<Rational> definition) {}

  private final SplittableRandom random = new SplittableRandom(7);
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "additive",
        "xos",
        "coverage",
        "facility-location",
        "probabilistic-coverage",
        "budget-additive",
        "table",
        "pairwise"
      })
  void matchesItsDefinition(String type) {
    for (int round = 0; round < 25; round++) {
      int agents = random.nextInt(1, 8);
      Case drawn = draw(type, agents, random.nextInt(1, 14));
      ValueFunction function =
          new Instances(folder).function("type = " + type + ", " + drawn.settings());
      new Definition(agents, drawn.definition()).check(function, random);
    }
  }

  @Test
  void aChanceJustBelowOneIsNotCertain() {
    ValueFunction function =
        new Instances(folder)
            .function(
                "type = probabilistic-coverage, probabilities = [[0.%s], [0.5], [1], [1e-15]]"
                    .formatted("9".repeat(25)));
    assertThat(function.exact().orElseThrow().marginals(Team.of(0, 1)).exact(1))
        .isEqualTo(Rational.parse("0.5e-25"));
    Definition.of(function).check(function, random);
  }

  @Test
  void aProductThatUnderflowsComesBack() {
    ValueFunction function =
        new Instances(folder)
            .function(
                "type = probabilistic-coverage, probabilities = "
                    + Collections.nCopies(400, List.of("0.9")));
    Numbers marginals = function.exact().orElseThrow().marginals(Team.first(400));
    assertThat(marginals.exact(0)).isEqualTo(Rational.parse("9e-400"));
    assertThat(marginals.get(0)).isPositive();
    IncrementalState state = function.newState().orElseThrow();
    IntStream.range(0, 400).forEach(state::add);
    IntStream.range(2, 400).forEach(state::remove);
    assertThat(state.marginal(0)).isCloseTo(0.09, withinPercentage(1e-10));
  }

  @Test
  void benefitsThatDoublesCannotTellApartAreRankedExactly() {
    ValueFunction function =
        new Instances(folder)
            .function("type = facility-location, benefits = [[1], [1.00000000000000000001]]");
    Numbers marginals = function.exact().orElseThrow().marginals(Team.first(2));
    assertThat(marginals.toDoubles()).containsExactly(0, 1e-20);
  }

  @Test
  void refusesWeightsOfTheWrongLength() {
    String block = "type = probabilistic-coverage, probabilities = [[1, 0]], weights = [1]";
    assertThatThrownBy(() -> new Instances(folder).function(block))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2 targets");
  }

  private Case draw(String type, int agents, int width) {
    List<Rational> values = tenths(agents);
    List<Rational> weights = tenths(width);
    List<List<Rational>> rows = Stream.generate(() -> tenths(width)).limit(agents).toList();
    IntFunction<List<Rational>> column = at -> rows.stream().map(row -> row.get(at)).toList();
    Rational cap = Rational.of(random.nextInt(15), 10);
    return switch (type) {
      case "additive" -> new Case("values = " + values, team -> sum(of(team, values)));
      case "budget-additive" ->
          new Case("values = " + values + ", cap = " + cap, team -> sum(of(team, values)).min(cap));
      case "xos" ->
          new Case(
              "clauses = " + each(width, column).toList(),
              team -> max(each(width, at -> sum(of(team, column.apply(at))))));
      case "facility-location" ->
          new Case(
              "benefits = " + rows,
              team -> sum(each(width, at -> max(of(team, column.apply(at))))));
      case "probabilistic-coverage" ->
          new Case(
              "probabilities = " + rows + ", weights = " + weights,
              team ->
                  sum(each(width, at -> weights.get(at).times(any(of(team, column.apply(at)))))));
      case "coverage" -> coverage(rows, weights);
      case "table" -> table(agents);
      default -> pairwise(values);
    };
  }

  private static Case coverage(List<List<Rational>> rows, List<Rational> weights) {
    int width = weights.size();
    List<List<Integer>> sets =
        rows.stream()
            .map(row -> IntStream.range(0, width).filter(at -> row.get(at).signum() > 0))
            .map(set -> set.boxed().toList())
            .toList();
    String listed =
        each(width, at -> at + " = " + weights.get(at)).collect(Collectors.joining(","));
    return new Case(
        "sets = " + sets + ", weights { " + listed + " }",
        team -> sum(of(team, sets).flatMap(List::stream).distinct().map(weights::get)));
  }

  private Case table(int agents) {
    List<Rational> table = new ArrayList<>(tenths(1 << agents));
    for (int team = 1; team < table.size(); team++) {
      int whole = team;
      Stream<Integer> parts = Team.ofBits(team).stream().mapToObj(agent -> whole ^ (1 << agent));
      table.set(team, table.get(team).plus(max(parts.map(table::get))));
    }
    return new Case("values = " + table, table::get);
  }

  private Case pairwise(List<Rational> values) {
    List<String> pairs = new ArrayList<>();
    Map<Integer, Rational> bonuses = new HashMap<>();
    for (int first = 0; first < values.size(); first++) {
      for (int second = 0; second < values.size(); second++) {
        int both = (1 << first) | (1 << second);
        if (first != second && !bonuses.containsKey(both) && random.nextInt(3) == 0) {
          bonuses.put(both, tenths(1).get(0));
          pairs.add("[%s, %s, %s]".formatted(first + 1, second + 1, bonuses.get(both)));
        }
      }
    }
    return new Case(
        "values = " + values + ", pairs = " + pairs,
        team ->
            sum(of(team, values))
                .plus(
                    sum(bonuses.keySet().stream().filter(p -> (team & p) == p).map(bonuses::get))));
  }

  // Tenths are inexact as doubles, and few enough to tie often. Half are 0.
  private List<Rational> tenths(int count) {
    return each(count, at -> Rational.of(Math.max(0, random.nextInt(-9, 11)), 10)).toList();
  }

  private static <T> Stream<T> each(int count, IntFunction<T> item) {
    return IntStream.range(0, count).mapToObj(item);
  }

  private static <T> Stream<T> of(int team, List<T> byAgent) {
    return Team.ofBits(team).stream().mapToObj(byAgent::get);
  }

  private static Rational sum(Stream<Rational> terms) {
    return terms.reduce(Rational.ZERO, Rational::plus);
  }

  private static Rational max(Stream<Rational> terms) {
    return terms.reduce(Rational.ZERO, Rational::max);
  }

  private static Rational any(Stream<Rational> chances) {
    return chances.reduce(Rational.ZERO, (p, q) -> p.plus(q).minus(p.times(q)));
  }

  @Test
  void aValueFarAboveTheCapKeepsItsMarginal() {
    IncrementalState state =
        new Instances(folder)
            .function("type = budget-additive, values = [1e20, 3], cap = 10")
            .newState()
            .orElseThrow();
    state.add(0);
    state.add(1);

    assertThat(state.marginal(0)).isEqualTo(7);
  }
}
