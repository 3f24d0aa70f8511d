package org.teampact.plugins.symmetric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teampact.api.InputException;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Figure;
import org.teampact.api.model.Instance;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

class SourcesTest {
  private static Rational welfare(Instance instance) {
    return Cases.optimum(Problem.of(instance));
  }

  private static Rational utility(Instance instance) {
    return Cases.optimum(Problem.of(instance).withObjective(LinearObjective.UTILITY));
  }

  private static Rational gap(Instance instance) {
    return welfare(instance).dividedBy(utility(instance));
  }

  @Test
  void theGapsAreThePapers() {
    assertThat(gap(Constructions.additiveGap(100))).isEqualTo(Rational.parse("3.96"));
    assertThat(gap(Constructions.subadditiveGap(100, false))).isEqualTo(Rational.of(100, 11));
    assertThat(welfare(Constructions.supermodularGap(10, false))).isEqualTo(Rational.parse("89.1"));
    assertThat(utility(Constructions.supermodularGap(10, false))).isEqualTo(Rational.ZERO);
    Instance crowded = Constructions.unconstrainedGap(50);
    assertThat(List.of(welfare(crowded), utility(crowded))).containsOnly(Rational.ONE);
    assertThat(Cases.optimum(Problem.of(crowded).withConstraints(List.of())))
        .isEqualTo(Rational.of(50));
    Instance single = Constructions.valueWelfareGap();
    assertThat(welfare(single)).isEqualTo(Rational.ZERO);
    assertThat(Cases.optimum(Problem.of(single).withObjective(LinearObjective.VALUE)))
        .isEqualTo(Rational.ONE);
  }

  @Test
  void thePrintedVersionsMissTheirClaims() {
    assertThat(gap(Constructions.subadditiveGap(100, true)).doubleValue()).isBetween(8.395, 8.405);
    assertThat(gap(Constructions.supermodularGap(10, true))).isEqualTo(Rational.of(19));
  }

  @Test
  void theCostBoundIsMet() {
    Contract everyone =
        Constructions.tightCostBound(20, Rational.of(3, 2)).contract(Team.first(20));
    assertThat(everyone.exact(Figure.TOTAL_SHARE)).isEqualTo(Rational.of(3, 2));
    assertThat(everyone.exact(Figure.WELFARE).dividedBy(everyone.exact(Figure.VALUE)))
        .isEqualTo(Rational.of(37, 40));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7, 9, 10, 50, 101})
  void constructionsHoldAtEverySize(int agents) {
    Instance subadditive = Constructions.subadditiveGap(agents, false);
    assertThat(gap(subadditive).doubleValue())
        .isCloseTo(agents / (Math.sqrt(agents) + 1), withinPercentage(1e-10));
    assertThat(gap(Constructions.supermodularGap(agents, true)))
        .isEqualTo(Rational.of(2L * agents - 1));
    Instance hidden = Constructions.hiddenTeam(agents, Rational.ONE, agents - 1);
    assertThat(
            IntStream.rangeClosed(1, agents)
                .filter(size -> Problem.of(hidden).admits(hidden.contract(Team.first(size)))))
        .containsExactly(1, agents - 1);
    for (Instance instance :
        List.of(
            subadditive,
            hidden,
            Constructions.hiddenTeam(agents, Rational.of(1, 1000), agents),
            Constructions.subadditiveGap(agents, true),
            Constructions.supermodularGap(agents, false),
            Constructions.supermodularGap(agents, true),
            Constructions.additiveGap(agents))) {
      Numbers values =
          Numbers.of(
              IntStream.rangeClosed(0, agents)
                  .mapToObj(size -> instance.exactValue(Team.first(size)))
                  .toList());
      assertThat(
              new SizeTable(values, instance.arithmetic(), Optional.empty(), InputException::new)
                  .classes())
          .containsAll(instance.unscaledFunction().classes());
    }
  }

  @Test
  void everyoneIsOnTheBudgetAtTheLargestSizes() {
    long agents = SymmetricFunction.MOST_AGENTS - 1;
    for (Instance instance :
        List.of(
            Constructions.subadditiveGap(agents, false),
            Constructions.supermodularGap(agents, false),
            Constructions.additiveGap(agents))) {
      assertThat(instance.contract(Team.first(agents)).compare(Figure.TOTAL_SHARE, Rational.ONE))
          .isZero();
    }
    assertThat(
            Constructions.supermodularGap(agents, false)
                .contract(Team.first(agents - 1))
                .compare(Figure.TOTAL_SHARE, Rational.ONE))
        .isPositive();
  }

  @ParameterizedTest
  @EnumSource(RandomInstances.Family.class)
  void randomInstancesAreInTheirClassAndNotTrivial(RandomInstances.Family family) {
    for (int seed = 0; seed < 40; seed++) {
      int agents = seed < 6 ? 1 + seed : 20 + seed;
      RandomInstances source = new RandomInstances(agents, family, seed % 2);
      Instance instance = source.generate(new SplittableRandom(seed));
      if (family != RandomInstances.Family.GENERAL) {
        assertThat(instance.is(FunctionClass.valueOf(family.name()))).isTrue();
      }
      assertThat(source.generate(new SplittableRandom(seed)).costs().toDoubles())
          .isEqualTo(instance.costs().toDoubles());
      if (agents > 20) {
        assertThat(instance.commonCost().isPresent()).isEqualTo(seed % 2 == 0);
        assertThat(Cases.bestTeam(Problem.of(instance)).size()).isBetween(2L, agents - 1L);
      }
    }
  }
}
