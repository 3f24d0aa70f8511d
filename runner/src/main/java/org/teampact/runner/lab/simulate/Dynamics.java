package org.teampact.runner.lab.simulate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.teampact.runner.lab.Deadline;

/** Where best responses lead from everybody working, from nobody and from random starts. */
record Dynamics(List<Ending> endings) {
  /** Who works at first. */
  enum Start {
    EVERYBODY,
    NOBODY,
    RANDOM
  }

  /** An equilibrium, and how many runs from a kind of start reached it. */
  record Ending(Start start, long runs, Payout payout) {}

  /** Plays until done or stopped; a run that was cut short is left out. */
  static Dynamics run(
      Game game, Play play, long randomStarts, RandomGenerator random, Deadline deadline) {
    List<Ending> endings = new ArrayList<>();
    for (Start start : Start.values()) {
      Map<BitSet, Long> runs = new LinkedHashMap<>();
      long wanted = start == Start.RANDOM ? randomStarts : 1;
      for (long run = 0; run < wanted && !deadline.hasPassed(); run++) {
        play.startFrom(workers(start, game, random));
        if (play.settle(game, random, deadline)) {
          runs.merge(play.working(), 1L, Long::sum);
        }
      }
      runs.entrySet().stream()
          .map(end -> new Ending(start, end.getValue(), new Payout(game, end.getKey())))
          .sorted(Comparator.comparingLong(Ending::runs).reversed())
          .forEach(endings::add);
    }
    return new Dynamics(endings);
  }

  private static BitSet workers(Start start, Game game, RandomGenerator random) {
    if (start == Start.EVERYBODY) {
      return game.everybody();
    }
    // Every number of workers is as likely, or a large team would always start at one half.
    double chance = start == Start.RANDOM ? random.nextDouble() : 0;
    BitSet workers = new BitSet();
    for (int player = 0; player < game.players(); player++) {
      workers.set(player, random.nextDouble() < chance);
    }
    return workers;
  }
}
