package org.teampact.plugins.approximation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.teampact.api.model.LinearObjective.UTILITY;
import static org.teampact.api.model.LinearObjective.VALUE;
import static org.teampact.api.model.LinearObjective.WELFARE;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.teampact.api.function.Clauses;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Constraint;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Instance;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.NoAdmissibleTeamException;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.SolverContext;

class BestAgentTest {
  @Property(tries = 150, seed = "1")
  void itFindsTheBestSingleAgentWithinAFactorN(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Instance instance = Cases.priced(random, Cases.anyXos(random, 6), random.nextDouble(0.7, 8));
    Problem problem =
        Cases.problem(
            instance,
            List.of(WELFARE, UTILITY, VALUE).get(random.nextInt(3)),
            random.nextDouble(0.1, 3),
            instance.value(Team.first(6)) * random.nextDouble(0.01, 1));
    Solution solution = solve(problem);
    double score = problem.score(instance.contract(solution.team()));
    assertThat(solution.guarantee()).hasValue(6);
    assertThat(problem.admits(instance.contract(solution.team()))).isTrue();
    for (Contract rival : Cases.admissible(problem)) {
      assertThat(problem.score(rival)).isLessThanOrEqualTo(score * (rival.teamSize() > 1 ? 6 : 1));
    }
  }

  @Test
  void agentsOnALimitAreDecidedExactly() {
    Rational hair = Rational.parse("1e-18");
    Matrix weights = Matrix.ofRows(List.of(Numbers.of(3), Numbers.of(2), Numbers.of(1)));
    List<Rational> costs =
        List.of(Rational.of(3).plus(hair), Rational.of(2), Rational.ONE.minus(hair));
    Problem problem = Problem.of(Instance.of(new Clauses(weights).toFunction(), Numbers.of(costs)));
    assertThat(solve(problem.withObjective(VALUE)).team()).isEqualTo(Team.of(1));
    assertThat(solve(problem).team()).isEqualTo(Team.of(2));
  }

  @Test
  void identicalAgentsTakeAFewQueries() {
    ValueFunction root =
        ValueFunction.of(
            Integer.MAX_VALUE,
            team -> Math.sqrt((double) team.size()),
            FunctionClass.SYMMETRIC,
            FunctionClass.SUBMODULAR);
    Instance instance = Instance.of(root, Rational.of(1, 2));
    SolverContext context = Cases.context(instance);
    assertThat(new BestAgent().solve(Problem.of(instance), context).team()).isEqualTo(Team.of(0));
    assertThat(context.values().queries()).isLessThan(5);
  }

  @Test
  void complementsGetNoGuaranteeAndATeamMayBeRequired() {
    ValueFunction squares =
        ValueFunction.of(3, team -> Math.pow((double) team.size(), 2), FunctionClass.SUPERMODULAR);
    Problem problem = Problem.of(Instance.of(squares, Rational.of(1, 2)));
    assertThat(solve(problem).guarantee()).isEmpty();
    Constraint pair = outcome -> outcome.teamSize() == 2;
    assertThatThrownBy(() -> solve(problem.withConstraints(List.of(pair))))
        .isInstanceOf(NoAdmissibleTeamException.class);
  }

  private static Solution solve(Problem problem) {
    return new BestAgent().solve(problem, Cases.context(problem.instance()));
  }
}
