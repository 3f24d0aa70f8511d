package org.teampact.plugins.approximation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.teampact.api.model.LinearObjective.UTILITY;
import static org.teampact.api.model.LinearObjective.VALUE;
import static org.teampact.api.model.LinearObjective.WELFARE;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Instance;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.Solver;

class SubmodularGapTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Solver ENUMERATION =
      (problem, context) -> Solution.of(Cases.optimum(problem).team()).provedOptimal();

  @Property(tries = 60, seed = "1")
  void everyFeasibleTeamSplitsIntoASingleAgentAndCheapParts(@ForAll long seed) {
    Instance instance = coverage(seed);
    for (Contract whole : Cases.admissible(Problem.of(instance))) {
      List<Team> parts = SubmodularGap.split(whole);
      assertThat(parts).hasSizeLessThanOrEqualTo(3);
      assertThat(parts.stream().flatMapToInt(Team::stream).sorted().toArray())
          .isEqualTo(whole.team().toArray());
      assertThat(parts)
          .allMatch(part -> part.size() == 1 || instance.contract(part).totalShare() <= 0.5);
    }
  }

  @Property(tries = 40, seed = "2")
  void theUtilityIsAFifthOfTheOptimalWelfare(@ForAll long seed) {
    Instance instance = coverage(seed);
    Solution solution = solve(ENUMERATION, Cases.problem(instance, UTILITY, 1.5, NONE));
    double welfare = Cases.optimum(Problem.of(instance)).welfare();
    assertThat(solution.guarantee()).hasValue(5);
    assertThat(solution.upperBound()).hasValue(welfare);
    assertThat(5 * instance.contract(solution.team()).utility()).isGreaterThanOrEqualTo(welfare);
  }

  @Test
  void identicalAgentsWhoUseUpTheValueAreHalved() {
    ValueFunction additive =
        ValueFunction.of(
            100,
            team -> 100.0 * (double) team.size(),
            FunctionClass.SYMMETRIC,
            FunctionClass.ADDITIVE);
    Solver everyone = (problem, context) -> Solution.of(Team.first(100)).provedOptimal();
    assertThat(solve(everyone, Problem.of(Instance.of(additive, Rational.ONE))).team())
        .isEqualTo(Team.first(50));
  }

  @Test
  void theGuaranteeIsOnlyAsGoodAsTheWelfareSolversAndTheProof() {
    Instance instance = coverage(1);
    Problem problem = Problem.of(instance);
    assertThat(solve(new BestAgent(), problem).guarantee()).hasValue(5 * 7);
    assertThat(solve((p, context) -> Solution.of(Team.EMPTY), problem).guarantee()).isEmpty();
    assertThat(solve(ENUMERATION, problem.withObjective(VALUE)).guarantee()).isEmpty();
    assertThat(solve(ENUMERATION, Cases.problem(instance, WELFARE, 1.5, NONE)).guarantee())
        .isEmpty();
  }

  private static Instance coverage(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Cases.priced(random, Cases.coverage(random, 7, 40), random.nextDouble(1.5, 8));
  }

  private static Solution solve(Solver welfareSolver, Problem problem) {
    return new SubmodularGap(welfareSolver).solve(problem, Cases.context(problem.instance()));
  }
}
