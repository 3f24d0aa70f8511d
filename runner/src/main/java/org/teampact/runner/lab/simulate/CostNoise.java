package org.teampact.runner.lab.simulate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import org.teampact.api.number.Rational;
import org.teampact.runner.lab.Deadline;

/**
 * What happens if the true costs are not those that the contract was written for. In each trial
 * every cost is off by a uniform fraction up to the level, either way; the whole team starts, and
 * best responses follow. All margins meet the same costs.
 */
record CostNoise(Rational level, long trials, List<Margin> margins) {
  private static final int STEPS = 4;

  /** The trials under one margin on the shares. */
  static final class Margin {
    final Rational size;
    final Payout intended;
    private final Game game;
    private long trials;
    private long unravelled;
    private long workers;
    private double utility;

    private Margin(Game withoutMargin, Rational size) {
      this.size = size;
      game = withoutMargin.withMargin(size);
      intended = new Payout(game, game.everybody());
    }

    private void add(BitSet working) {
      boolean holds = working.cardinality() == game.players();
      trials++;
      unravelled += holds ? 0 : 1;
      workers += working.cardinality();
      utility += intended.keptShare() * (holds ? intended.value() : valueOf(working));
    }

    private double valueOf(BitSet working) {
      return game.instance().value(game.agents(working));
    }

    /** Returns the part of the trials in which somebody quit. */
    double unravelRate() {
      return (double) unravelled / trials;
    }

    double meanWorkers() {
      return (double) workers / trials;
    }

    double meanUtility() {
      return utility / trials;
    }
  }

  /** Tries margins from 0 to the level, past which nobody quits, and the one that is played. */
  static CostNoise run(
      Game withoutMargin,
      Play play,
      SimulationPlan plan,
      RandomGenerator random,
      Deadline deadline) {
    SortedSet<Rational> sizes = new TreeSet<>(List.of(plan.margin()));
    for (int step = 0; step <= STEPS; step++) {
      sizes.add(plan.noise().times(Rational.of(step, STEPS)));
    }
    List<Margin> margins = sizes.stream().map(size -> new Margin(withoutMargin, size)).toList();
    double level = plan.noise().doubleValue();
    long trials = 0;
    for (; trials < plan.trials() && !deadline.hasPassed(); trials++) {
      double[] factors =
          random.doubles(withoutMargin.players()).map(u -> 1 + level * (2 * u - 1)).toArray();
      List<BitSet> ends = new ArrayList<>();
      for (Margin margin : margins) {
        play.startFrom(margin.game.everybody());
        if (!play.settle(margin.game.withCostsTimes(factors), random, deadline)) {
          return new CostNoise(plan.noise(), trials, margins);
        }
        ends.add(play.working());
      }
      for (int at = 0; at < ends.size(); at++) {
        margins.get(at).add(ends.get(at));
      }
    }
    return new CostNoise(plan.noise(), trials, margins);
  }

  /** Returns what a margin adds to the payments when the whole team works. */
  double priceOf(Margin margin) {
    return margin.size.doubleValue() * margins.get(0).intended.transfer();
  }
}
