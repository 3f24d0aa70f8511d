package org.teampact.runner.lab.simulate;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Symmetry;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Instance;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.SolverContext;
import org.teampact.api.solver.TeamState;
import org.teampact.runner.lab.Deadline;

/**
 * Who works at the moment, and best-response dynamics from there. It serves all games of one team,
 * whatever their shares and costs. Running totals answer the clear cases, and fractions the rest.
 *
 * <p>The dynamics always end: a change raises f(S) less the sum of cost / share over those who
 * work, or leaves that as it is and adds a worker.
 */
final class Play {
  private static final double TOO_NEAR = 1e-8;

  private final Game game;
  private final Instance instance;
  private final Contract everybody;
  private final Optional<Symmetry> symmetry;
  private final Map<Integer, Rational> marginalBySize = new HashMap<>();
  private final @Nullable TeamState state;
  private final BitSet working = new BitSet();
  private int workers;
  private @Nullable Contract current;

  Play(Game game) {
    this.game = game;
    instance = game.instance();
    everybody = instance.contract(game.team());
    symmetry = instance.structure(Symmetry.class);
    state =
        symmetry.isPresent() ? null : SolverContext.builder(instance).build().values().newState();
  }

  BitSet working() {
    return (BitSet) working.clone();
  }

  void startFrom(BitSet start) {
    for (int player = 0; player < game.players(); player++) {
      set(player, start.get(player));
    }
  }

  /** Returns a player's slack when everybody works. */
  Rational slackAmongAll(Game terms, int player) {
    return terms.slack(
        player, everybody.exactMarginal(game.team().member(player)), everybody.value());
  }

  /** Returns whether no player would change. */
  boolean isEquilibrium(Game terms) {
    return IntStream.range(0, game.players())
        .allMatch(player -> wantsToWork(terms, player) == working.get(player));
  }

  /** Lets players respond in a random order until none changes; false if stopped before that. */
  boolean settle(Game terms, RandomGenerator random, Deadline deadline) {
    int[] order = IntStream.range(0, game.players()).toArray();
    for (int at = 1; at < order.length; at++) {
      int other = random.nextInt(at + 1);
      order[at] = order[other];
      order[other] = at;
    }
    for (int at = 0, content = 0; content < order.length; at = (at + 1) % order.length) {
      if (at % 16 == 0 && deadline.hasPassed()) {
        return false;
      }
      boolean wants = wantsToWork(terms, order[at]);
      content = wants == working.get(order[at]) ? content + 1 : 1;
      set(order[at], wants);
    }
    return true;
  }

  private void set(int player, boolean works) {
    if (working.get(player) == works) {
      return;
    }
    working.set(player, works);
    workers += works ? 1 : -1;
    current = null;
    if (state != null && works) {
      state.add(game.team().member(player));
    } else if (state != null) {
      state.remove(game.team().member(player));
    }
  }

  /** An indifferent player works. */
  private boolean wantsToWork(Game terms, int player) {
    double share = terms.shares().get(player);
    double cost = terms.costs().get(player);
    double slack = share * roundedMarginal(player) - cost;
    if (Math.abs(slack) > TOO_NEAR * (share * everybody.value() + cost)) {
      return slack > 0;
    }
    // Under an additive function every choice is a tie, and this spares a contract for each.
    if (instance.is(FunctionClass.SUBMODULAR) && slackAmongAll(terms, player).signum() >= 0) {
      return true;
    }
    return terms.slack(player, exactMarginal(player), everybody.value()).signum() >= 0;
  }

  private double roundedMarginal(int player) {
    if (state == null) {
      return exactMarginal(player).doubleValue();
    }
    int agent = game.team().member(player);
    return working.get(player) ? state.marginal(agent) : state.gain(agent);
  }

  private Rational exactMarginal(int player) {
    if (symmetry.isPresent()) {
      return marginalBySize.computeIfAbsent(
          working.get(player) ? workers : workers + 1,
          size -> symmetry.get().value(size).minus(symmetry.get().value(size - 1)));
    }
    int agent = game.team().member(player);
    if (!working.get(player)) {
      return instance.contract(game.agents(working).with(agent)).exactMarginal(agent);
    }
    if (current == null) {
      current = workers == game.players() ? everybody : instance.contract(game.agents(working));
    }
    return current.exactMarginal(agent);
  }
}
