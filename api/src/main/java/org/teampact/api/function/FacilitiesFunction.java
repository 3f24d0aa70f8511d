package org.teampact.api.function;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/**
 * The sum of each client's best benefit. A member's marginal is its lead over the runner-up at the
 * clients that it serves.
 */
final class FacilitiesFunction extends StructuredFunction {
  // Where two benefits are within this fraction, their difference is taken from the fractions.
  private static final double CLOSE = 0.01;

  private final Matrix benefits;
  private final double[] rounded;
  private final int[] agentByEntry;
  private final int[] clientStarts;

  FacilitiesFunction(Facilities facilities) {
    super(facilities, facilities.benefits().rowCount(), FunctionClass.SUBMODULAR);
    benefits = facilities.benefits();
    rounded = nonNegative(benefits.values());
    agentByEntry = new int[benefits.entryCount()];
    clientStarts = new int[benefits.columnCount() + 1];
    for (int agent = 0; agent < benefits.rowCount(); agent++) {
      for (int entry = benefits.rowStart(agent); entry < benefits.rowEnd(agent); entry++) {
        agentByEntry[entry] = agent;
        clientStarts[benefits.column(entry) + 1]++;
      }
    }
    for (int client = 0; client < benefits.columnCount(); client++) {
      clientStarts[client + 1] += clientStarts[client];
    }
  }

  @Override
  public double value(Team team) {
    TeamEntries held = new TeamEntries(benefits, team);
    double[] best = new double[held.slotCount()];
    for (int index = 0; index < held.size(); index++) {
      best[held.slot(index)] = Math.max(best[held.slot(index)], rounded[held.entry(index)]);
    }
    return Arrays.stream(best).sum();
  }

  @Override
  Rational exactValue(Team team) {
    int[] best = new Ranking(new TeamEntries(benefits, team)).best;
    return benefits
        .values()
        .select(Arrays.stream(best).filter(entry -> entry >= 0).toArray())
        .sum();
  }

  @Override
  Numbers exactMarginals(Team team) {
    TeamEntries held = new TeamEntries(benefits, team);
    Ranking ranking = new Ranking(held);
    IntPredicate serves = index -> ranking.best[held.slot(index)] == held.entry(index);
    IntUnaryOperator rival = index -> ranking.second[held.slot(index)];
    return held.sumByMember(
        index -> serves.test(index) ? lead(held.entry(index), rival.applyAsInt(index)) : 0,
        index ->
            serves.test(index)
                ? exactLead(held.entry(index), rival.applyAsInt(index))
                : Rational.ZERO);
  }

  @Override
  public Optional<IncrementalState> newState() {
    return Optional.of(new FacilitiesState(benefits, rounded, agentByEntry, clientStarts));
  }

  /** Returns one entry less another, or less nothing for -1, free of cancellation. */
  private double lead(int entry, int rival) {
    double lead = rounded[entry] - (rival < 0 ? 0 : rounded[rival]);
    return Math.abs(lead) > CLOSE * rounded[entry] ? lead : exactLead(entry, rival).doubleValue();
  }

  private Rational exactLead(int entry, int rival) {
    Rational benefit = benefits.values().exact(entry);
    return rival < 0 ? benefit : benefit.minus(benefits.values().exact(rival));
  }

  /** The entries of a team's two best benefits for each client's slot, or -1. */
  private final class Ranking {
    final int[] best;
    final int[] second;

    Ranking(TeamEntries held) {
      best = new int[held.slotCount()];
      Arrays.fill(best, -1);
      second = best.clone();
      for (int index = 0; index < held.size(); index++) {
        int slot = held.slot(index);
        int entry = held.entry(index);
        if (beats(entry, best[slot])) {
          second[slot] = best[slot];
          best[slot] = entry;
        } else if (beats(entry, second[slot])) {
          second[slot] = entry;
        }
      }
    }

    private boolean beats(int entry, int rival) {
      if (rival < 0) {
        return true;
      }
      double lead = rounded[entry] - rounded[rival];
      return Math.abs(lead) > CLOSE * rounded[entry]
          ? lead > 0
          : exactLead(entry, rival).signum() > 0;
    }
  }
}
