package org.teampact.plugins.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.teampact.api.function.IncrementalState;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;

/** Moves two of a function's states at random, and compares every answer with plain values. */
final class StateWalk {
  private static final int STEPS = 2000;

  private final ValueTable table;
  private final IncrementalState state;
  private int set;

  private StateWalk(ValueTable table, IncrementalState state) {
    this.table = table;
    this.state = state;
  }

  static void run(ValueFunction function) {
    ValueTable table = new ValueTable(function);
    // Two at once show whether they share their totals.
    StateWalk first = new StateWalk(table, function.newState().orElseThrow());
    StateWalk second = new StateWalk(table, function.newState().orElseThrow());
    SplittableRandom random = new SplittableRandom(1);
    for (int step = 0; step < STEPS && table.agents > 0; step++) {
      StateWalk walk = step % 2 == 0 ? first : second;
      walk.checkAnswers();
      walk.flip(random.nextInt(table.agents));
    }
  }

  private void checkAnswers() {
    require("value()", state.value(), table.values[set]);
    for (int agent = 0; agent < table.agents; agent++) {
      if (team().contains(agent)) {
        require("marginal(" + agent + ")", state.marginal(agent), table.marginal(set, agent));
      } else {
        require("gain(" + agent + ")", state.gain(agent), table.marginal(set, agent));
      }
    }
  }

  private void flip(int agent) {
    int before = set;
    if (team().contains(agent)) {
      state.remove(agent);
    } else {
      state.add(agent);
    }
    set ^= 1 << agent;
    int[] changed = new int[table.agents];
    int count = state.lastChanged(changed);
    if (count < 0) {
      return;
    }
    Team listed = Team.of(Arrays.copyOf(changed, count));
    if ((Checks.bits(listed) & ~set) != 0) {
      fail("lastChanged lists %s, but the members are %s".formatted(listed, team()));
    }
    for (int member : team().without(agent).toArray()) {
      if (!listed.contains(member)
          && !Checks.near(
              table.marginal(before, member), table.marginal(set, member), table.largest())) {
        fail(
            "lastChanged leaves out agent %s, whose marginal changed between %s and %s"
                .formatted(member, table.teams.get(before), team()));
      }
    }
  }

  private void require(String question, double answer, double plain) {
    if (!Checks.near(answer, plain, table.largest())) {
      fail(
          "the state's %s is %s at %s, but plain values give %s"
              .formatted(question, answer, team(), plain));
    }
  }

  private Team team() {
    return table.teams.get(set);
  }
}
