package org.teampact.runner.catalog;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.teampact.api.InputException;
import org.teampact.api.PluginFaultException;
import org.teampact.api.function.Clauses;
import org.teampact.api.function.Coverage;
import org.teampact.api.function.ExactValues;
import org.teampact.api.function.Facilities;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.IncrementalState;
import org.teampact.api.function.Structure;
import org.teampact.api.function.Symmetry;
import org.teampact.api.function.Team;
import org.teampact.api.model.Instance;
import org.teampact.api.number.Rational;

/**
 * Tries what an outside function declares on some seeded teams, since solvers build their proofs on
 * it. It can refute a declaration and never confirm one. It asks for at most a few thousand values,
 * and fewer of a large function.
 */
final class SpotCheck {
  private static final double TOLERANCE = 1e-9;
  private static final int MOST_ROUNDS = 200;
  private static final int FEWEST_ROUNDS = 8;
  private static final int AGENTS_IN_ALL_ROUNDS = 100_000;
  private static final int MOST_AGENTS_DRAWN = 2000;
  private static final int EXACT_ROUNDS = 8;
  private static final int MOST_MEMBERS_FOR_EXACT = 64;
  private static final int MOST_MEMBERS_FOR_XOS = 12;

  private final GuardedFunction function;
  private final Instance instance;
  private final int agents;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Map<Team, Double> values = new HashMap<>();
  private double empty;

  SpotCheck(GuardedFunction function) {
    this.function = function;
    instance = Instance.of(function, Rational.ZERO);
    agents = (int) Math.min(function.agentCount(), Integer.MAX_VALUE);
  }

  void run() {
    if (agents == 0) {
      return;
    }
    empty = value(Team.EMPTY);
    int rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, AGENTS_IN_ALL_ROUNDS / agents));
    Team[] teams = new Team[rounds];
    for (int round = 0; round < rounds; round++) {
      int[] members = draw(round);
      teams[round] = Team.of(members);
      checkClasses(members);
    }
    for (Structure structure : function.structures()) {
      checkStructure(structure, teams);
    }
    function.exact().ifPresent(exact -> checkExact(exact, teams));
    if (instance.isListable()) {
      function.newState().ifPresent(state -> checkState(state, teams));
    }
  }

  /** Returns distinct agents in random order: by turns a few, and any number. */
  private int[] draw(int round) {
    int most = Math.min(agents, round % 2 == 0 ? 5 : MOST_AGENTS_DRAWN);
    int size = most == 1 ? 1 : 2 + random.nextInt(most - 1);
    return IntStream.generate(() -> random.nextInt(agents)).distinct().limit(size).toArray();
  }

  private void checkClasses(int[] members) {
    int agent = members[0];
    int cut = 1 + random.nextInt(Math.max(1, members.length - 1));
    Team large = Team.of(members);
    Team small = Team.of(Arrays.copyOf(members, cut));
    double whole = value(large);
    double slack = TOLERANCE * whole;
    double late = marginal(agent, large);
    double early = marginal(agent, small);
    if ((instance.is(FunctionClass.SUBMODULAR) && late > early + slack)
        || (instance.is(FunctionClass.SUPERMODULAR) && late < early - slack)) {
      throw refuted(
          late > early ? FunctionClass.SUBMODULAR : FunctionClass.SUPERMODULAR,
          "agent %s has the marginal %s in the team %s and %s in the team %s"
              .formatted(agent, early, small, late, large));
    }
    if (instance.is(FunctionClass.SUBADDITIVE)) {
      Team rest = Team.of(Arrays.copyOfRange(members, cut, members.length));
      if (above(large) > above(small) + above(rest) + slack) {
        throw refuted(
            FunctionClass.SUBADDITIVE,
            "the team %s adds %s, and its parts %s and %s add only %s and %s"
                .formatted(large, above(large), small, rest, above(small), above(rest)));
      }
    }
    if (instance.is(FunctionClass.XOS) && members.length <= MOST_MEMBERS_FOR_XOS) {
      // A member's marginal is at most its weight in the winning clause.
      double marginals = large.stream().mapToDouble(member -> marginal(member, large)).sum();
      if (marginals > whole - empty + members.length * slack) {
        throw refuted(
            FunctionClass.XOS,
            "the marginals in the team %s sum to %s, more than the %s that the team adds"
                .formatted(large, marginals, whole - empty));
      }
    }
    if (function.classes().contains(FunctionClass.SYMMETRIC)) {
      Team first = Team.first(members.length);
      if (Math.abs(value(first) - whole) > slack) {
        throw refuted(
            FunctionClass.SYMMETRIC,
            "the team %s is worth %s and the team %s is worth %s"
                .formatted(first, value(first), large, whole));
      }
    }
  }

  private double value(Team team) {
    return values.computeIfAbsent(team, instance::value);
  }

  private double above(Team team) {
    return value(team) - empty;
  }

  private double marginal(int member, Team team) {
    double value = value(team);
    double marginal = value - value(team.without(member));
    if (marginal < -TOLERANCE * value) {
      throw new PluginFaultException(
          function,
          "is not monotone: agent %s has the negative marginal %s in the team %s"
              .formatted(member, marginal, team));
    }
    return marginal;
  }

  private void checkStructure(Structure structure, Team[] teams) {
    if (structure instanceof Symmetry sizes) {
      compare("a Symmetry", team -> sizes.value(team.size()).doubleValue(), teams);
    } else if (structure instanceof Clauses clauses) {
      requireAgents("Clauses", clauses.weights().rowCount());
      compare("Clauses", function.ask(clauses::toFunction)::value, teams);
    } else if (structure instanceof Coverage coverage) {
      requireAgents("a Coverage", coverage.sets().rowCount());
      compare("a Coverage", function.ask(coverage::toFunction)::value, teams);
    } else if (structure instanceof Facilities facilities) {
      requireAgents("Facilities", facilities.benefits().rowCount());
      compare("Facilities", function.ask(facilities::toFunction)::value, teams);
    }
  }

  private void requireAgents(String offer, int rows) {
    if (rows != function.agentCount()) {
      throw refuted(
          "offers %s with %s rows, but has %s agents"
              .formatted(offer, rows, function.agentCount()));
    }
  }

  private void checkExact(ExactValues exact, Team[] teams) {
    Team[] few =
        Arrays.stream(teams)
            .filter(team -> team.size() <= MOST_MEMBERS_FOR_EXACT)
            .limit(EXACT_ROUNDS)
            .toArray(Team[]::new);
    compare("exact values", team -> exact.value(team).doubleValue(), few);
  }

  private void checkState(IncrementalState state, Team[] teams) {
    double largest = 0;
    for (Team team : Arrays.copyOf(teams, Math.min(teams.length, 2 * FEWEST_ROUNDS))) {
      int last = team.member((int) team.size() - 1);
      Team others = team.without(last);
      others.stream().forEach(state::add);
      double gain = state.gain(last);
      state.add(last);
      largest = Math.max(largest, value(team));
      double marginal = marginal(last, team);
      requireNear("a state", "value of " + team, state.value(), value(team), largest);
      requireNear("a state", "gain of %s at %s".formatted(last, others), gain, marginal, largest);
      String what = "marginal of %s in %s".formatted(last, team);
      requireNear("a state", what, state.marginal(last), marginal, largest);
      team.stream().forEach(state::remove);
    }
  }

  private void compare(String offer, ToDoubleFunction<Team> other, Team[] teams) {
    requireNear(offer, "value of {}", other.applyAsDouble(Team.EMPTY), empty, empty);
    for (Team team : teams) {
      double plain = value(team);
      double offered = other.applyAsDouble(team);
      if (!(Math.abs(offered - plain) <= TOLERANCE * plain)) {
        requireNear(offer, "value of " + team, offered, plain, plain);
      }
    }
  }

  private void requireNear(String offer, String what, double offered, double plain, double scale) {
    if (!(Math.abs(offered - plain) <= TOLERANCE * scale)) {
      throw refuted(
          "offers %s by which the %s is %s, but its plain values give %s"
              .formatted(offer, what, offered, plain));
    }
  }

  private InputException refuted(FunctionClass implied, String witness) {
    FunctionClass declared =
        function.classes().stream()
            .filter(each -> each.implies(implied))
            .sorted()
            .findFirst()
            .orElse(implied);
    return refuted("declares the class " + declared + ", but " + witness);
  }

  private InputException refuted(String finding) {
    return new InputException(
        "%s %s (agents are numbered from 0). Solvers would prove wrong answers optimal with it:"
                .formatted(function.label(), finding)
            + " mend or remove the declaration");
  }
}
