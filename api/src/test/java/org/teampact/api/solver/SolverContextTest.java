package org.teampact.api.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.teampact.api.PluginFaultException;
import org.teampact.api.function.IncrementalState;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Instance;
import org.teampact.api.number.Rational;

class SolverContextTest {
  private final Instance squares =
      Instance.of(ValueFunction.of(4, team -> (double) (team.size() * team.size())), Rational.ONE)
          .withReward(Rational.of(10));

  @Test
  void aPlainFunctionHasAStateThatCountsItsQueries() {
    SolverContext context = SolverContext.builder(squares).build();
    TeamState state = context.values().newState();
    state.add(3);
    state.add(0);
    state.add(2);
    state.remove(3);
    assertThat(state.team()).isEqualTo(Team.of(0, 2));
    assertThat(new double[] {state.value(), state.gain(1), state.marginal(2)})
        .containsExactly(40, 50, 30);
    assertThat(context.values().queries()).isEqualTo(3);
  }

  @Test
  void eachLimitGivesItsReason() {
    SolverContext working = SolverContext.builder(squares).workLimit(5).build();
    working.spend(4);
    assertThat(working.shouldStop()).isFalse();
    working.spend(1);
    assertThat(working.stopReason()).isEqualTo(StopReason.WORK_LIMIT);
    assertThat(SolverContext.builder(squares).timeLimit(Duration.ZERO).build().stopReason())
        .isEqualTo(StopReason.TIME_LIMIT);
    assertThat(SolverContext.builder(squares).interruption(() -> true).build().stopReason())
        .isEqualTo(StopReason.INTERRUPTED);
  }

  @Test
  void randomStreamsDependOnSeedAndNumberAlone() {
    SolverContext first = SolverContext.builder(squares).seed(1).build();
    SolverContext second = SolverContext.builder(squares).seed(2).build();
    assertThat(first.random(1).nextLong())
        .isEqualTo(first.random(1).nextLong())
        .isNotEqualTo(first.random(0).nextLong())
        .isNotEqualTo(second.random(0).nextLong());
  }

  @Test
  void theAssertModeCatchesAStateThatDisagrees() {
    Instance instance = Instance.of(new Forgetful(), Rational.ONE);
    TeamState state = SolverContext.builder(instance).checksState(true).build().values().newState();
    state.add(0);
    assertThat(state.value()).isEqualTo(1);
    state.remove(0);
    assertThatThrownBy(state::value)
        .isInstanceOf(PluginFaultException.class)
        .hasMessageContaining("plain values give 0.0");
  }

  /** Counts members, but its state ignores removals. */
  private static final class Forgetful implements ValueFunction, IncrementalState {
    private int added;

    @Override
    public long agentCount() {
      return 2;
    }

    @Override
    public double value(Team team) {
      return (double) team.size();
    }

    @Override
    public double value() {
      return added;
    }

    @Override
    public Optional<IncrementalState> newState() {
      return Optional.of(new Forgetful());
    }

    @Override
    public void add(int agent) {
      added++;
    }

    @Override
    public void remove(int agent) {}

    @Override
    public double gain(int agent) {
      return 1;
    }

    @Override
    public double marginal(int agent) {
      return 1;
    }
  }
}
