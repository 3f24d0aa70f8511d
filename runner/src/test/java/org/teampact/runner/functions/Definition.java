package org.teampact.runner.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.teampact.api.function.ExactValues;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.IncrementalState;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/** A set function by its definition, on teams given as bits. */
record Definition(int agentCount, IntFunction<Rational> values) {
  static Definition of(ValueFunction function) {
    ExactValues exact = function.exact().orElseThrow();
    int count = (int) function.agentCount();
    List<Rational> all =
        IntStream.range(0, 1 << count).mapToObj(bits -> exact.value(Team.ofBits(bits))).toList();
    return new Definition(count, all::get);
  }

  Rational value(int team) {
    return values.apply(team);
  }

  /** Returns a member's marginal or an outsider's gain. */
  Rational step(int team, int agent) {
    return value(team | (1 << agent)).minus(value(team & ~(1 << agent)));
  }

  /** Tests a class on every pair of teams; XOS is tested only as far as subadditivity. */
  boolean isIn(FunctionClass wanted) {
    return IntStream.range(0, 1 << agentCount)
        .allMatch(a -> IntStream.range(0, a).allMatch(b -> holds(wanted, a, b)));
  }

  private boolean holds(FunctionClass wanted, int a, int b) {
    Rational apart = value(a).plus(value(b));
    return switch (wanted) {
      case ADDITIVE -> apart.equals(value(a | b).plus(value(a & b)));
      case SUBMODULAR -> apart.compareTo(value(a | b).plus(value(a & b))) >= 0;
      case SUPERMODULAR -> apart.compareTo(value(a | b).plus(value(a & b))) <= 0;
      case XOS, SUBADDITIVE -> apart.compareTo(value(a | b).plus(value(0))) >= 0;
      case SYMMETRIC -> Integer.bitCount(a) != Integer.bitCount(b) || value(a).equals(value(b));
    };
  }

  /** Checks a function's values, marginals and state along a random walk. */
  void check(ValueFunction function, RandomGenerator random) {
    assertThat(function.agentCount()).isEqualTo(agentCount);
    IncrementalState state = function.newState().orElseThrow();
    int team = 0;
    for (int move = 0; move < 40; move++) {
      int before = team;
      int agent = random.nextInt(agentCount);
      team ^= 1 << agent;
      if (team > before) {
        state.add(agent);
      } else {
        state.remove(agent);
      }
      checkValues(function, team);
      checkState(state, team);
      checkChanged(state, before, team);
    }
  }

  private void checkValues(ValueFunction function, int bits) {
    Team team = Team.ofBits(bits);
    ExactValues exact = function.exact().orElseThrow();
    assertThat(exact.value(team)).isEqualTo(value(bits));
    near(function.value(team), value(bits), 1e-12);
    near(exact.roundedValue(team), value(bits), 1e-12);
    Numbers marginals = exact.marginals(team);
    for (int position = 0; position < team.size(); position++) {
      assertThat(marginals.exact(position)).isEqualTo(step(bits, team.member(position)));
      near(marginals.get(position), marginals.exact(position), 1e-12);
    }
  }

  private void checkState(IncrementalState state, int team) {
    near(state.value(), value(team), 1e-12);
    for (int agent = 0; agent < agentCount; agent++) {
      boolean member = ((team >> agent) & 1) == 1;
      near(member ? state.marginal(agent) : state.gain(agent), step(team, agent), 1e-10);
    }
  }

  private void checkChanged(IncrementalState state, int before, int after) {
    int[] listed = new int[agentCount];
    int count = state.lastChanged(listed);
    if (count >= 0) {
      Team stayed = Team.ofBits(before & after);
      Team changed = Team.of(Arrays.copyOf(listed, count));
      assertThat(changed.stream().allMatch(stayed::contains)).isTrue();
      stayed.stream()
          .filter(agent -> !changed.contains(agent))
          .forEach(agent -> assertThat(step(after, agent)).isEqualTo(step(before, agent)));
    }
  }

  // The tolerance is relative, so 0 must be met exactly.
  private static void near(double actual, Rational expected, double tolerance) {
    double rounded = expected.doubleValue();
    assertThat(actual).isBetween(rounded * (1 - tolerance), rounded * (1 + tolerance));
  }
}
