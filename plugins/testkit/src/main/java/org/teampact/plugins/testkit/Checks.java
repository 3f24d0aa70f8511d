package org.teampact.plugins.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.teampact.api.function.Team;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Instance;

/** What the contracts have in common. */
final class Checks {
  static final double TOLERANCE = 1e-9;
  private static final int MOST_AGENTS = 12;

  private Checks() {}

  /** Runs a check on each case, and says which one failed. */
  static <T> void forEach(String noun, List<? extends T> cases, Consumer<T> check) {
    if (cases.isEmpty()) {
      fail("there is no " + noun + " to test");
    }
    for (int index = 0; index < cases.size(); index++) {
      try {
        check.accept(cases.get(index));
      } catch (AssertionError | RuntimeException failure) {
        String finding = failure instanceof AssertionError ? failure.getMessage() : "" + failure;
        fail("%s %s of %s: %s".formatted(noun, index + 1, cases.size(), finding), failure);
      }
    }
  }

  /** Returns every team, each at the index whose bits are its members. */
  static List<Team> teams(long agents) {
    if (agents > MOST_AGENTS) {
      fail(
          "the test kit tries every team: give it at most "
              + MOST_AGENTS
              + " agents, not "
              + agents);
    }
    return IntStream.range(0, 1 << (int) agents).mapToObj(bits -> Team.ofBits(bits)).toList();
  }

  /** Returns the contract of every team that can be made to work. */
  static List<Contract> workingContracts(Instance instance) {
    return teams(instance.agentCount()).stream()
        .map(instance::contract)
        .filter(Contract::works)
        .toList();
  }

  static int bits(Team team) {
    return team.stream().map(agent -> 1 << agent).sum();
  }

  /** Returns whether two numbers agree to the tolerance of a scale; NaN agrees with nothing. */
  static boolean near(double first, double second, double scale) {
    return first == second || Math.abs(first - second) <= TOLERANCE * scale;
  }
}
