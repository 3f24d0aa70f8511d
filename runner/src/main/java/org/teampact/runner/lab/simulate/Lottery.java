package org.teampact.runner.lab.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.teampact.api.function.Arithmetic;
import org.teampact.api.function.Team;
import org.teampact.api.model.Instance;
import org.teampact.api.number.Rational;
import org.teampact.runner.lab.Deadline;

/** The project as a gamble: it earns the reward with the chance f, and otherwise nothing. */
record Lottery(double chance, long draws, long successes, Stake principal, List<Stake> players) {
  /** A party's payoff in each case. */
  record Stake(double onSuccess, double onFailure) {
    /** Returns the mean payoff, if this part of the projects succeed. */
    double mean(double successRate) {
      return successRate * onSuccess + (1 - successRate) * onFailure;
    }

    /** Returns how often the payoff is negative, if this part of the projects succeed. */
    double lossRate(double successRate) {
      return (onSuccess < 0 ? successRate : 0) + (onFailure < 0 ? 1 - successRate : 0);
    }
  }

  /** Returns whether f, before the reward, is never above 1. */
  static boolean isProbability(Instance instance) {
    return instance.value(Team.first(instance.agentCount())) / instance.reward().doubleValue()
        <= 1 + Arithmetic.DOUBLE.tolerance();
  }

  /** Draws the outcomes of a profile, unless stopped before the first. */
  static Optional<Lottery> draw(
      Game game, Payout profile, long wanted, RandomGenerator random, Deadline deadline) {
    Rational reward = game.instance().reward();
    double chance = Math.min(1, profile.value() / reward.doubleValue());
    long draws = 0;
    long successes = 0;
    for (; draws < wanted && (draws % 4096 != 0 || !deadline.hasPassed()); draws++) {
      successes += random.nextDouble() < chance ? 1 : 0;
    }
    List<Stake> players = new ArrayList<>();
    for (int player = 0; player < game.players(); player++) {
      Rational cost = profile.works(player) ? game.costs().exact(player) : Rational.ZERO;
      Rational pay = game.shares().exact(player).times(reward);
      players.add(new Stake(pay.minus(cost).doubleValue(), cost.negate().doubleValue()));
    }
    Stake principal = new Stake(profile.keptShare() * reward.doubleValue(), 0);
    return draws == 0
        ? Optional.empty()
        : Optional.of(new Lottery(chance, draws, successes, principal, players));
  }

  double drawnRate() {
    return (double) successes / draws;
  }
}
