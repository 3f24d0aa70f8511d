package org.teampact.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.teampact.api.InputException;
import org.teampact.api.PluginFaultException;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Instance;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.SolverContext;
import org.teampact.api.solver.StopReason;

class TeampactTest {
  private static final Teampact TEAMPACT = Teampact.create();

  // Shares are 1/4, 1/2 and 3/4, so the first two agents are the best who fit together.
  private static Problem linear() {
    return Problem.of(
        Instance.of(ValueFunction.of(3, team -> 4.0 * (int) team.size()), Numbers.of(1, 2, 3)));
  }

  @Test
  void solvesALambda() {
    Teampact.Answer answer = TEAMPACT.solve(linear());
    assertThat(answer.team()).isEqualTo(Team.of(0, 1));
    assertThat(answer.score()).isEqualTo(5);
    assertThat(answer.isOptimal()).isTrue();
    assertThat(answer.upperBound()).hasValue(5);
    assertThat(answer.contract().share(1)).isEqualTo(0.5);
    assertThat(answer.toString()).contains("hire 2 of 3");
  }

  @Test
  void settingsReachTheSolver() {
    List<SolverContext> seen = new ArrayList<>();
    Teampact spy =
        TEAMPACT.withSolver(
            (problem, context) -> {
              seen.add(context);
              return Solution.of(Team.EMPTY);
            });
    spy.solve(linear());
    spy.withWorkLimit(7).withThreads(3).withSeed(2).solve(linear());
    spy.withTimeLimit(Duration.ofSeconds(2)).withWorkLimit(7).solve(linear());
    assertThat(seen.stream().map(SolverContext::timeLimit))
        .containsExactly(
            Optional.of(Duration.ofSeconds(10)),
            Optional.empty(),
            Optional.of(Duration.ofSeconds(2)));
    assertThat(seen.get(1).workLimit()).hasValue(7);
    assertThat(seen.get(1).threads()).isEqualTo(3);
    assertThat(seen.get(1).random(0).nextLong()).isNotEqualTo(seen.get(0).random(0).nextLong());
  }

  @Test
  void anInterruptedThreadGetsTheBestSoFar() {
    ValueFunction hard = ValueFunction.of(200, team -> Math.sqrt(team.stream().sum()));
    Thread.currentThread().interrupt();
    try {
      Problem problem = Problem.of(Instance.of(hard, Rational.of(1, 100)));
      assertThat(TEAMPACT.withThreads(2).solve(problem).stopReason())
          .isEqualTo(StopReason.INTERRUPTED);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void mistakesAreRefused() {
    assertThatThrownBy(() -> TEAMPACT.withSolver("atuo")).hasMessageContaining("'auto'");
    assertThatThrownBy(() -> TEAMPACT.withThreads(0)).isInstanceOf(IllegalArgumentException.class);
    ValueFunction convex =
        ValueFunction.of(3, team -> Math.pow((int) team.size(), 2), FunctionClass.SUBMODULAR);
    assertThatThrownBy(() -> TEAMPACT.solve(Problem.of(Instance.of(convex, Rational.ONE))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("declares the class SUBMODULAR");
    Teampact greedy = TEAMPACT.withSolver((problem, context) -> Solution.of(Team.first(3)));
    assertThatThrownBy(() -> greedy.solve(linear()))
        .isInstanceOf(PluginFaultException.class)
        .hasMessageContaining("breaks constraint");
  }

  @Test
  void signaturesNameNothingInternal() {
    assertThat(
            Stream.of(Teampact.class, Teampact.Answer.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(Method::toGenericString))
        .isNotEmpty()
        .noneMatch(text -> text.matches(".*(org\\.teampact\\.runner\\.[a-z]|com\\.).*"));
  }
}
