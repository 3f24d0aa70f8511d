package org.teampact.plugins.symmetric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Structure;
import org.teampact.api.function.Symmetry;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Constraint;
import org.teampact.api.model.Figure;
import org.teampact.api.model.Instance;
import org.teampact.api.model.Limits;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Outcome;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.Solver;
import org.teampact.api.solver.SolverContext;

class SolversTest {
  private static final List<LinearObjective> OBJECTIVES =
      List.of(LinearObjective.WELFARE, LinearObjective.VALUE, LinearObjective.UTILITY);
  private static final Solver SCAN =
      (problem, context) -> Solution.of(Cases.bestTeam(problem)).provedOptimal();

  @Property(seed = "1", tries = 500)
  void submodularSearchFindsTheOptimum(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int agents = random.nextInt(1, 20);
    long[] values =
        LongStream.concat(
                LongStream.of(random.nextInt(3)),
                random.longs(agents, -30, 1).sorted().map(loss -> -loss))
            .toArray();
    Arrays.parallelPrefix(values, Long::sum);
    Instance instance =
        Cases.withRandomCosts(Cases.table(values), random, 12)
            .withReward(Rational.of(random.nextInt(1, 9), 2));
    List<Limits> limits = new ArrayList<>();
    for (Figure figure :
        List.of(Figure.TOTAL_SHARE, Figure.TRANSFER, Figure.COST, Figure.TEAM_SIZE, Figure.VALUE)) {
      if (random.nextInt(3) == 0) {
        boolean isSmall = figure == Figure.TOTAL_SHARE || figure == Figure.TEAM_SIZE;
        limits.add(
            Limits.atMost(
                figure, Rational.of(isSmall ? random.nextInt(12) : random.nextInt(16, 400), 2)));
      }
    }
    Problem problem = Problem.of(instance, OBJECTIVES.get(random.nextInt(2)), limits);
    Solution solution = Cases.solve(new SymmetricSubmodular(), problem);
    assertThat(solution.isOptimal()).isTrue();
    assertThat(Cases.score(problem, solution.team())).isEqualTo(Cases.optimum(problem));
  }

  @Property(seed = "1", tries = 1500)
  void xosSearchKeepsEveryClaim(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    long emptyValue = random.nextInt(8) == 0 ? 500 : 0;
    Instance instance =
        Cases.withRandomCosts(Cases.xos(random, random.nextInt(1, 70), emptyValue), random, 60);
    Rational budget = Rational.of(random.nextBoolean() ? 4 : random.nextInt(20), 4);
    LinearObjective objective = OBJECTIVES.get(random.nextInt(3));
    Problem problem = Cases.problem(instance, objective, budget);
    Solution solution = Cases.solve(new SymmetricXos(), problem);
    assertClaimsHold(problem, solution, Cases.optimum(problem));
    int againstOne = budget.compareTo(Rational.ONE);
    if (emptyValue > 0) {
      assertThat(solution.guarantee()).isEmpty();
    } else if (objective.equals(LinearObjective.VALUE)
        || (objective.equals(LinearObjective.WELFARE) && againstOne <= 0)) {
      assertThat(solution.guarantee().orElseThrow()).isLessThanOrEqualTo(3);
    } else if (againstOne < 0) {
      assertThat(solution.guarantee()).isPresent();
    }
  }

  @Property(seed = "1", tries = 600)
  void theGapProcedureKeepsItsPartOfTheBestWelfare(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    Instance instance =
        Cases.withRandomCosts(Cases.xos(random, random.nextInt(1, 150), 0), random, 12);
    Problem problem = Cases.problem(instance, LinearObjective.UTILITY, Rational.ONE);
    Solution solution = Cases.solve(new SymmetricXosGap(SCAN), problem);
    assertThat(solution.guarantee().orElseThrow()).isLessThan(16.5);
    assertClaimsHold(problem, solution, Cases.optimum(Problem.of(instance)));
  }

  private static void assertClaimsHold(Problem problem, Solution solution, Rational benchmark) {
    Rational score = Cases.score(problem, solution.team());
    solution
        .guarantee()
        .ifPresent(
            factor ->
                assertThat(score.times(Rational.ofDouble(factor)))
                    .isGreaterThanOrEqualTo(benchmark));
    assertThat(solution.upperBound().orElseThrow())
        .isGreaterThanOrEqualTo(benchmark.doubleValue() * (1 - 1e-12));
    if (solution.isOptimal()) {
      assertThat(score).isEqualTo(benchmark);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1000, 1_000_000_000, SymmetricFunction.MOST_AGENTS})
  void queriesAreLogarithmic(long agents) {
    Problem problem =
        Problem.of(
            Instance.of(
                Cases.formula("2*n*k - k^2", agents, FunctionClass.SUBMODULAR), Rational.ONE));
    double log = Math.log((double) agents) / Math.log(2);
    SolverContext exact = SolverContext.builder(problem.instance()).build();
    assertThat(new SymmetricSubmodular().solve(problem, exact).team().size())
        .isEqualTo((2 * agents + 1) / 3);
    assertThat((double) exact.values().queries()).isBetween(log, 2 * log + 4);
    SolverContext near = SolverContext.builder(problem.instance()).build();
    assertThat(new SymmetricXos().solve(problem, near).guarantee().orElseThrow())
        .isCloseTo(2 + 2.0 / (double) (agents - 1), withinPercentage(1e-10));
    assertThat((double) near.values().queries()).isBetween(log, 2 * log + 8);
  }

  @Test
  void theFactorOfTwoIsReached() {
    Problem problem = Problem.of(Constructions.hiddenTeam(2000, Rational.of(1, 2), 1990));
    Team found = Cases.solve(new SymmetricXos(), problem).team();
    assertThat(Cases.optimum(problem).dividedBy(Cases.score(problem, found)).doubleValue())
        .isBetween(1.98, 2.0);
  }

  @Test
  void theGapIsSixteenTimesTheWelfareSolversFactor() {
    Problem problem =
        Problem.of(Constructions.additiveGap(SymmetricFunction.MOST_AGENTS))
            .withObjective(LinearObjective.UTILITY);
    Solution solution = Cases.solve(new SymmetricXosGap(new SymmetricSubmodular()), problem);
    assertThat(solution.team().size()).isEqualTo(SymmetricFunction.MOST_AGENTS / 4);
    assertThat(solution.guarantee()).hasValue(16);
    assertThat(
            Cases.solve(new SymmetricXosGap(new SymmetricXos()), problem).guarantee().orElseThrow())
        .isCloseTo(32, withinPercentage(1e-9));
    assertThat(
            Cases.solve(
                    new SymmetricXosGap((asked, context) -> Solution.of(Team.first(8))), problem)
                .guarantee())
        .isEmpty();
  }

  @Test
  void nothingIsClaimedOutsideTheProofs() {
    Problem plain = Problem.of(Constructions.additiveGap(100));
    Constraint small = outcome -> outcome.teamSize() < 20;
    for (Problem problem :
        List.of(
            plain.withObjective(Outcome::cost),
            plain.withConstraints(List.of(plain.limits(), small)),
            plain.withConstraints(
                List.of(plain.limits(), Limits.atMost(Figure.WELFARE, Rational.of(500)))))) {
      assertThat(new SymmetricSubmodular().whyNot(problem)).isPresent();
      for (Solver solver : List.of(new SymmetricXos(), new SymmetricXosGap(SCAN))) {
        Solution solution = Cases.solve(solver, problem);
        assertThat(solution.guarantee()).isEmpty();
        assertThat(solution.notes()).singleElement().asString().startsWith("No guarantee");
      }
    }
  }

  @Test
  void otherFunctionsAreRefusedWithTheReason() {
    Problem opaque =
        Problem.of(
            Instance.of(ValueFunction.of(3, team -> 1, FunctionClass.ADDITIVE), Rational.ONE));
    assertThat(new SymmetricXos().whyNot(opaque).orElseThrow()).contains("symmetric");
    Problem xos = Problem.of(Instance.of(Cases.table(0, 2, 2, 3), Rational.ONE));
    assertThat(new SymmetricSubmodular().whyNot(xos).orElseThrow()).contains("submodular");
    assertThat(new SymmetricXos().whyNot(xos.withConstraints(List.of())).orElseThrow())
        .contains("total share");
    assertThat(
            new SymmetricXos()
                .whyNot(Problem.of(Constructions.supermodularGap(5, false)))
                .orElseThrow())
        .contains("XOS");
  }

  @Test
  void anOutsideFunctionInDoublesIsSolvedButProvedOnlyWhileTheySuffice() {
    Solution solution =
        Cases.solve(
            new SymmetricSubmodular(),
            Problem.of(Instance.of(new Roots(10_000), Rational.of(1, 100))));
    // The share of k agents is k (sqrt(k) + sqrt(k - 1)) / 100: 0.92 at 13, and 1.03 at 14.
    assertThat(solution.team().size()).isEqualTo(13);
    assertThat(solution.isOptimal()).isTrue();
    assertThat(
            Cases.solve(
                    new SymmetricSubmodular(),
                    Problem.of(Instance.of(new Roots(1L << 50), Rational.ONE)))
                .isOptimal())
        .isFalse();
  }

  private record Roots(long agentCount) implements ValueFunction {
    @Override
    public double value(Team team) {
      return Math.sqrt((double) team.size());
    }

    @Override
    public Set<FunctionClass> classes() {
      return Set.of(FunctionClass.SUBMODULAR);
    }

    @Override
    public List<Structure> structures() {
      return List.of((Symmetry) size -> Rational.ofDouble(value(Team.first(size))));
    }
  }
}
