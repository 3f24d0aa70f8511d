package org.teampact.api.function;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.teampact.api.number.ExactSum;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.number.RunningSums;

/**
 * The largest clause sum. A member's marginal is the least, over the clauses, of the clause's lag
 * behind the winner plus the member's weight in it.
 */
final class ClausesFunction extends StructuredFunction {
  private final Matrix weights;
  private final double[] rounded;

  ClausesFunction(Clauses clauses) {
    super(
        clauses,
        clauses.weights().rowCount(),
        clauses.weights().columnCount() <= 1 ? FunctionClass.ADDITIVE : FunctionClass.XOS);
    weights = clauses.weights();
    rounded = nonNegative(weights.values());
  }

  @Override
  public double value(Team team) {
    TeamEntries held = new TeamEntries(weights, team);
    RunningSums sums = new RunningSums(held.slotCount());
    for (int index = 0; index < held.size(); index++) {
      sums.add(held.slot(index), rounded[held.entry(index)]);
    }
    double largest = 0;
    for (int slot = 0; slot < held.slotCount(); slot++) {
      largest = Math.max(largest, sums.get(slot));
    }
    return largest;
  }

  @Override
  Rational exactValue(Team team) {
    return sums(new TeamEntries(weights, team)).stream().reduce(Rational.ZERO, Rational::max);
  }

  @Override
  Numbers exactMarginals(Team team) {
    TeamEntries held = new TeamEntries(weights, team);
    List<Rational> sums = sums(held);
    Rational value = sums.stream().reduce(Rational.ZERO, Rational::max);
    List<Rational> lags = sums.stream().map(value::minus).toList();
    List<Integer> byLag =
        IntStream.range(0, lags.size()).boxed().sorted(Comparator.comparing(lags::get)).toList();
    int[] entryBySlot = new int[held.slotCount()];
    Arrays.fill(entryBySlot, -1);
    Numbers.Builder marginals = Numbers.builder();
    for (int position = 0; position < team.size(); position++) {
      held.ofMember(position).forEach(index -> entryBySlot[held.slot(index)] = held.entry(index));
      // Entries ascend with the members, so those of earlier members lie before this row.
      int rowStart = weights.rowStart(team.member(position));
      Rational least = value;
      for (int slot : byLag) {
        Rational lag = lags.get(slot);
        if (lag.compareTo(least) >= 0) {
          break;
        }
        int entry = entryBySlot[slot];
        least = least.min(entry < rowStart ? lag : lag.plus(weights.values().exact(entry)));
      }
      marginals.add(least);
    }
    return marginals.build();
  }

  @Override
  public Optional<IncrementalState> newState() {
    return Optional.of(
        weights.columnCount() <= 1
            ? new AdditiveState(weights, rounded)
            : new ClausesState(weights, rounded));
  }

  private List<Rational> sums(TeamEntries held) {
    ExactSum[] sums = new ExactSum[held.slotCount()];
    Arrays.setAll(sums, slot -> new ExactSum());
    for (int index = 0; index < held.size(); index++) {
      sums[held.slot(index)].add(weights.values().exact(held.entry(index)));
    }
    return Arrays.stream(sums).map(ExactSum::toRational).toList();
  }
}
