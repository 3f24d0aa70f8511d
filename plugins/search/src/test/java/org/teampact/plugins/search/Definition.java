package org.teampact.plugins.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.teampact.api.function.Clauses;
import org.teampact.api.function.DemandOracle;
import org.teampact.api.function.ExactValues;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Structure;
import org.teampact.api.function.Symmetry;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/** A value function as an outsider might write it: a formula in fractions, and its capabilities. */
record Definition(
    long agentCount,
    Function<Team, Rational> formula,
    Set<FunctionClass> classes,
    List<Structure> structures,
    Optional<DemandOracle> demand)
    implements ValueFunction {

  static Definition of(long agents, Function<Team, Rational> formula, FunctionClass... classes) {
    return new Definition(agents, formula, Set.of(classes), List.of(), Optional.empty());
  }

  static Definition clauses(List<List<Rational>> clauses) {
    int agents = clauses.get(0).size();
    List<Numbers> rows = new ArrayList<>();
    for (int agent = 0; agent < agents; agent++) {
      int row = agent;
      rows.add(Numbers.of(clauses.stream().map(clause -> clause.get(row)).toList()));
    }
    return new Definition(
        agents,
        team ->
            clauses.stream().map(clause -> sum(clause, team)).reduce(Rational::max).orElseThrow(),
        Set.of(clauses.size() == 1 ? FunctionClass.ADDITIVE : FunctionClass.XOS),
        List.of(new Clauses(Matrix.ofRows(rows))),
        Optional.empty());
  }

  static Definition symmetric(long agents, Symmetry bySize, FunctionClass... classes) {
    return new Definition(
        agents,
        team -> bySize.value(team.size()),
        Set.of(classes),
        List.of(bySize),
        Optional.empty());
  }

  static Rational sum(List<Rational> numbers, Team team) {
    return team.stream().mapToObj(numbers::get).reduce(Rational.ZERO, Rational::plus);
  }

  /** Returns this function without its structure, but with exact demand by enumeration. */
  Definition asBlackBoxWithDemand() {
    double[] values =
        IntStream.range(0, 1 << agentCount).mapToDouble(bits -> value(Team.ofBits(bits))).toArray();
    DemandOracle oracle =
        prices -> {
          int best = 0;
          double[] paid = new double[values.length];
          for (int bits = 1; bits < values.length; bits++) {
            paid[bits] = paid[bits & (bits - 1)] + prices[Integer.numberOfTrailingZeros(bits)];
            best = values[bits] - paid[bits] > values[best] - paid[best] ? bits : best;
          }
          return Team.ofBits(best);
        };
    return new Definition(agentCount, formula, classes, List.of(), Optional.of(oracle));
  }

  /** Returns this function with its values looked up, which is much faster. */
  Definition tabulated() {
    List<Rational> table =
        IntStream.range(0, 1 << agentCount).mapToObj(Team::ofBits).map(formula).toList();
    return new Definition(
        agentCount,
        team -> table.get(team.stream().map(agent -> 1 << agent).sum()),
        classes,
        structures,
        demand);
  }

  @Override
  public double value(Team team) {
    return formula.apply(team).doubleValue();
  }

  @Override
  public Optional<ExactValues> exact() {
    return Optional.of(formula::apply);
  }
}
