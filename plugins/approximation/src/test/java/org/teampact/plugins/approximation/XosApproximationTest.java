package org.teampact.plugins.approximation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.teampact.api.model.LinearObjective.UTILITY;
import static org.teampact.api.model.LinearObjective.VALUE;
import static org.teampact.api.model.LinearObjective.WELFARE;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teampact.api.function.Clauses;
import org.teampact.api.function.DemandOracle;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Constraint;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Instance;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.DemandMethod;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.Solver;
import org.teampact.api.solver.SolverContext;
import org.teampact.api.solver.StopReason;

class XosApproximationTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Solver EXACT = solver((instance, context) -> Cases.clauseDemand(instance));
  private static final Instance THOUSAND = large(1000, 4, 0.4);

  // So many agents that the best one alone misses the guarantee, which can therefore fail.
  @ParameterizedTest
  @CsvSource({
    "welfare, 1, Infinity, 1, 0, 215.4",
    "utility, 1, Infinity, 8, 0.4, 215.4",
    "welfare, 1, Infinity, 3, 0.001, 215.4",
    "welfare, 1.2, 4e8, 8, 0.4, 268.5",
    "utility, 0.5, Infinity, 8, 0.4, 102.9",
    "welfare, 0.5, 1e8, 8, 0.4, 102.9",
    "value, 1, Infinity, 8, 0.4, 51.4",
    "value, 0.2, Infinity, 3, 0.001, 51.4",
    "value, 3, 2e7, 8, 0.4, 51.4",
    "value, Infinity, Infinity, 1, 0, 51.4"
  })
  void largeInstancesGetTeamsThatMeetTheGuarantee(
      String objective, double budget, double transfer, int clauses, double spread, double factor) {
    Instance instance = large(1200, clauses, spread);
    LinearObjective goal =
        objective.equals("value") ? VALUE : objective.equals("utility") ? UTILITY : WELFARE;
    Problem problem = Cases.problem(instance, goal, budget, transfer);
    SolverContext context = Cases.context(instance);

    Solution solution = EXACT.solve(problem, context);

    Contract found = instance.contract(solution.team());
    Problem benchmark = problem.withObjective(goal.equals(VALUE) || budget < 1 ? VALUE : WELFARE);
    double reachable =
        IntStream.rangeClosed(0, 24)
            .mapToObj(part -> instance.contract(Team.first(50L * part)))
            .filter(problem::admits)
            .mapToDouble(benchmark::score)
            .max()
            .orElseThrow();
    Team single = new BestAgent().solve(problem, Cases.context(instance)).team();
    double guarantee = solution.guarantee().orElseThrow();
    assertThat(guarantee).isCloseTo(factor, within(0.2));
    assertThat(instance.value(single) * guarantee).isLessThan(reachable);
    assertThat(problem.admits(found)).isTrue();
    assertThat(found.teamSize()).isGreaterThan(3);
    assertThat(problem.score(found) * guarantee).isGreaterThanOrEqualTo(reachable);
    assertThat(context.demandQueries()).isBetween(10L, 100L);
  }

  @Test
  void everyTeamKeepsATransferLimitThatBinds() {
    Team unlimited = solve(Cases.problem(THOUSAND, VALUE, 1, NONE)).team();
    double limit = 0.9 * THOUSAND.contract(unlimited).transfer();
    Solution solution = solve(Cases.problem(THOUSAND, VALUE, 1, limit));
    // A single team over the limit would have cost the guarantee.
    assertThat(solution.guarantee()).isPresent();
    assertThat(solution.team().size()).isGreaterThan(1);
    assertThat(THOUSAND.contract(solution.team()).transfer()).isLessThanOrEqualTo(limit);
  }

  @Test
  void theAnswerDoesNotDependOnTheUnit() {
    Team team = solve(Problem.of(THOUSAND)).team();
    for (String unit : List.of("1e-9", "1e12")) {
      Rational scale = Rational.parse(unit);
      Instance scaled = THOUSAND.withReward(scale).withCosts(THOUSAND.costs().times(scale));
      Contract found = THOUSAND.contract(solve(Problem.of(scaled)).team());
      double welfare = THOUSAND.contract(team).welfare();
      // Rounding may break ties between members another way.
      assertThat(found.welfare()).isCloseTo(welfare, within(0.1 * welfare));
    }
  }

  @Test
  void agentsWhoCostAllTheyAreWorthEndTheSearch() {
    Instance instance = additive(Numbers.of(1, 2), Numbers.of(1, 2));
    assertThat(solve(Problem.of(instance)).team()).isEqualTo(Team.EMPTY);
    assertThat(solve(Problem.of(instance).withObjective(VALUE)).team()).isEqualTo(Team.of(1));
  }

  @Test
  void anInadmissibleStarNeitherWinsNorHidesTheTeams() {
    double[] values = new double[1000];
    double[] costs = new double[1000];
    Arrays.fill(values, 1);
    Arrays.fill(costs, 1e-4);
    values[0] = 1e6;
    costs[0] = 6e5;
    Instance instance = additive(Numbers.of(values), Numbers.of(costs));
    Team team = solve(Cases.problem(instance, VALUE, 0.5, NONE)).team();
    assertThat(team.contains(0)).isFalse();
    assertThat(team.size()).isGreaterThan(999 / 48);
  }

  @Test
  void aLimitOfZeroHiresFreeAgents() {
    double[] costs = IntStream.range(0, 1000).mapToDouble(agent -> agent % 2).toArray();
    Instance instance = additive(Numbers.repeat(Rational.of(5), 1000), Numbers.of(costs));
    for (Problem problem :
        List.of(Cases.problem(instance, WELFARE, 0, NONE), Cases.problem(instance, VALUE, 1, 0))) {
      Solution solution = solve(problem);
      assertThat(instance.contract(solution.team()).cost()).isZero();
      assertThat((double) solution.team().size() * solution.guarantee().orElseThrow())
          .isGreaterThanOrEqualTo(500);
    }
  }

  @Test
  void noGuaranteeIsClaimedBeyondTheProofs() {
    Problem problem = Problem.of(THOUSAND);
    Constraint evenSize = outcome -> outcome.teamSize() % 2 == 0;
    assertUnproved(solve(Cases.problem(THOUSAND, WELFARE, 2, NONE)), "below 2");
    assertUnproved(solve(Cases.problem(THOUSAND, UTILITY, NONE, 1e8)), "below 2");
    assertUnproved(solve(problem.withObjective(o -> Math.sqrt(o.value()))), "no other objective");
    Solution even = solve(problem.withConstraints(List.of(evenSize)));
    assertUnproved(even, "no other constraint");
    assertThat(even.team().size()).isEven().isPositive();

    Tuning whole = new Tuning(0.1, 1, 3);
    Solver generous = new XosApproximation(whole, whole, (i, context) -> Cases.clauseDemand(i));
    assertUnproved(generous.solve(problem, Cases.context(THOUSAND)), "m above 1");

    DemandOracle sampled =
        new DemandOracle() {
          @Override
          public Team demandSet(double[] prices) {
            return Team.EMPTY;
          }

          @Override
          public boolean isRandomized() {
            return true;
          }
        };
    assertUnproved(
        solver((instance, context) -> sampled).solve(problem, Cases.context(THOUSAND)),
        "expectation");

    Instance offset =
        Instance.of(
            ValueFunction.of(3, team -> 1.0 + (double) team.size(), FunctionClass.ADDITIVE),
            Rational.of(1, 10));
    assertUnproved(
        solver((instance, context) -> prices -> Team.EMPTY)
            .solve(Problem.of(offset), Cases.context(offset)),
        "empty team");
  }

  @Test
  void aRunCutShortReturnsPromptlyAndClaimsNothing() {
    Problem problem = Problem.of(THOUSAND);
    for (long limit : new long[] {1, 500, 20_000, 50_000}) {
      SolverContext context = SolverContext.builder(THOUSAND).workLimit(limit).build();
      Solution solution = EXACT.solve(problem, context);
      assertUnproved(solution, "cut short");
      assertThat(solution.stopReason()).isEqualTo(StopReason.WORK_LIMIT);
      assertThat(problem.admits(THOUSAND.contract(solution.team()))).isTrue();
      assertThat(context.workDone()).isLessThan(limit + 3000);
    }
  }

  @Test
  void itSaysWhyItDoesNotApply() {
    Instance unknown = Instance.of(ValueFunction.of(3, team -> (double) team.size()), Rational.ONE);
    assertThat(EXACT.whyNot(Problem.of(unknown)).orElseThrow()).contains("XOS");
    assertThat(solver(new PreferredDemand(List.of())).whyNot(Problem.of(THOUSAND)).orElseThrow())
        .contains("demand oracle");
  }

  private static void assertUnproved(Solution solution, String reason) {
    assertThat(solution.guarantee()).isEmpty();
    assertThat(solution.notes()).singleElement().asString().contains(reason);
  }

  private static Solution solve(Problem problem) {
    return EXACT.solve(problem, Cases.context(problem.instance()));
  }

  private static Solver solver(DemandMethod demand) {
    return new XosApproximation(Tuning.againstWelfare(0.1), Tuning.againstValue(0.1), demand);
  }

  private static Instance large(int agents, int clauses, double spread) {
    SplittableRandom random = new SplittableRandom(agents + clauses);
    return Cases.priced(random, Cases.clauses(random, agents, clauses, spread), 1000);
  }

  private static Instance additive(Numbers values, Numbers costs) {
    return Instance.of(
        new Clauses(Matrix.ofRows(List.of(values)).transposed()).toFunction(), costs);
  }
}
