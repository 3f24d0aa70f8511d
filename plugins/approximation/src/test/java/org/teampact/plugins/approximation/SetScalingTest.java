package org.teampact.plugins.approximation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.teampact.api.function.Team;
import org.teampact.api.model.Instance;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.SolverContext;
import org.teampact.api.solver.TeamState;

class SetScalingTest {
  @Property(tries = 400, seed = "1")
  void theScaledSetIsNearItsTargetAndKeepsHalfItsMarginals(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int agents) {
    SplittableRandom random = new SplittableRandom(seed);
    Instance instance = Instance.of(Cases.anyXos(random, agents), Rational.ONE);
    SolverContext context = Cases.context(instance);
    Team whole = Team.first(agents);
    SetScaling scaling = SetScaling.of(stateOf(whole, context), instance, context).orElseThrow();
    double total = instance.value(whole);
    double rounding = 1e-12 * total;
    double heaviest = whole.stream().mapToDouble(i -> instance.value(Team.of(i))).max().orElse(0);
    for (int eighths = 0; eighths <= 8; eighths++) {
      double target = total * eighths / 8;
      Team scaled = scaling.scaleDown(target);
      assertThat(instance.value(scaled)).isBetween(target / 2, target + heaviest + rounding);
      for (int member : scaled.toArray()) {
        assertThat(marginal(instance, scaled, member))
            .isGreaterThanOrEqualTo(marginal(instance, whole, member) / 2 - rounding);
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void everyShortcutRemovesAMemberWhoKeptTheLeast(@ForAll long seed) {
    Instance instance = Instance.of(Cases.anyXos(new SplittableRandom(seed), 25), Rational.ONE);
    SolverContext context = Cases.context(instance);
    TeamState state = stateOf(Team.first(25), context);
    MinimalSubset.shrink(state, agent -> 0, context);
    Team first = state.team();
    assertThat(instance.value(first)).isCloseTo(instance.value(Team.first(25)), within(1e-9));
    WeakestMember weakest = new WeakestMember(state, instance, context);
    while (state.size() > 0) {
      Team before = state.team();
      double least =
          before.stream().mapToDouble(i -> kept(instance, first, before, i)).min().orElseThrow();
      WeakestMember.Removal removal = weakest.remove();
      assertThat(removal.keptFraction()).isCloseTo(least, within(1e-9));
      assertThat(kept(instance, first, before, removal.agent())).isCloseTo(least, within(1e-9));
    }
  }

  private static TeamState stateOf(Team team, SolverContext context) {
    TeamState state = context.values().newState();
    team.stream().forEach(state::add);
    return state;
  }

  private static double kept(Instance instance, Team first, Team now, int member) {
    return marginal(instance, now, member) / marginal(instance, first, member);
  }

  private static double marginal(Instance instance, Team team, int member) {
    return instance.value(team) - instance.value(team.without(member));
  }
}
