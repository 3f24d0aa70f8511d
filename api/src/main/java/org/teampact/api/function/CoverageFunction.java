package org.teampact.api.function;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/** The weight that a team covers. A member's marginal is the weight that it alone covers. */
final class CoverageFunction extends StructuredFunction {
  private final Matrix sets;
  private final Numbers weights;
  private final double[] roundedWeights;

  CoverageFunction(Coverage coverage) {
    super(coverage, coverage.sets().rowCount(), FunctionClass.SUBMODULAR);
    sets = coverage.sets();
    weights = coverage.weights();
    roundedWeights = nonNegative(weights);
  }

  @Override
  public double value(Team team) {
    return Arrays.stream(covered(team)).mapToDouble(element -> roundedWeights[element]).sum();
  }

  @Override
  Rational exactValue(Team team) {
    return weights.select(covered(team)).sum();
  }

  @Override
  Numbers exactMarginals(Team team) {
    TeamEntries held = new TeamEntries(sets, team);
    int[] holders = new int[held.slotCount()];
    for (int index = 0; index < held.size(); index++) {
      holders[held.slot(index)]++;
    }
    IntPredicate alone = index -> holders[held.slot(index)] == 1;
    return held.sumByMember(
        index -> alone.test(index) ? roundedWeights[sets.column(held.entry(index))] : 0,
        index -> alone.test(index) ? weights.exact(sets.column(held.entry(index))) : Rational.ZERO);
  }

  @Override
  public Optional<IncrementalState> newState() {
    return Optional.of(new CoverageState(sets, roundedWeights));
  }

  private int[] covered(Team team) {
    TeamEntries held = new TeamEntries(sets, team);
    boolean[] seen = new boolean[held.slotCount()];
    int[] elements = new int[held.size()];
    int count = 0;
    for (int index = 0; index < held.size(); index++) {
      if (!seen[held.slot(index)]) {
        seen[held.slot(index)] = true;
        elements[count++] = sets.column(held.entry(index));
      }
    }
    return Arrays.copyOf(elements, count);
  }
}
