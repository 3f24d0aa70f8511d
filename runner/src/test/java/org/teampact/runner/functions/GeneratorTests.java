package org.teampact.runner.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teampact.api.InputException;
import org.teampact.api.function.Team;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Figure;
import org.teampact.api.model.Instance;
import org.teampact.api.number.Rational;

class GeneratorTests {
  @TempDir Path folder;

  static Stream<String> generators() {
    return Stream.of(
            "additive",
            "xos",
            "xos, clauses = 3000, clauses-per-agent = 3",
            "xos, clauses = 40, clauses-per-agent = 9",
            "coverage",
            "coverage, elements = 5000",
            "facility-location",
            "probabilistic-coverage",
            "probabilistic-coverage, targets-per-agent = 2",
            "budget-additive",
            "table",
            "pairwise")
        .map(rest -> "type = random-" + rest);
  }

  @ParameterizedTest
  @MethodSource("generators")
  void isSeededSoundAndInItsClasses(String generator) {
    for (int agents : new int[] {1, 2, 6}) {
      Instance instance = new Instances(folder).read(generator + ", agents = " + agents);
      Instance again = new Instances(folder).read(generator + ", agents = " + agents);
      assertThat(again.costs().toDoubles()).isEqualTo(instance.costs().toDoubles());
      Definition definition = Definition.of(instance.unscaledFunction());
      definition.check(again.unscaledFunction(), new SplittableRandom(agents));
      assertThat(instance.unscaledFunction().classes()).allMatch(definition::isIn);
    }
  }

  @ParameterizedTest
  @MethodSource("generators")
  void theBestTeamIsNeitherTrivialNorEveryone(String generator) {
    Instance instance = new Instances(folder).read(generator + ", agents = 9");
    Contract best =
        feasible(instance).max(Comparator.comparingDouble(Contract::welfare)).orElseThrow();
    // Clauses that share no agent reward no second member.
    assertThat(best.team().size()).isBetween(generator.contains("3000") ? 1L : 2L, 8L);
  }

  @Test
  void teamSetsTheAverageShare() {
    Instance instance =
        new Instances(folder).read("type = random-additive, agents = 4000, team = 50");
    assertThat(instance.contract(Team.first(4000)).totalShare())
        .isCloseTo(4000 / 50.0, withinPercentage(2));
  }

  @Test
  void onlyThePlantedPartitionReachesThePapersWelfare() {
    String block = "type = max-cover-reduction, agents = 8, team = 4";
    List<Contract> largest =
        feasible(new Instances(folder).read(block)).filter(one -> one.team().size() >= 4).toList();
    assertThat(largest).hasSize(1);
    assertThat(largest.get(0).exact(Figure.TOTAL_SHARE)).isEqualTo(Rational.ONE);
    assertThat(largest.get(0).exact(Figure.WELFARE)).isEqualTo(Rational.of(3, 4));
    assertThat(feasible(new Instances(folder).read(block + ", planted = false")))
        .allMatch(one -> one.welfare() < 1 - Math.exp(-1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "random-additive, agents = 1e12",
        "random-table, agents = 21",
        "random-xos, agents = 1000000, clauses = 1000",
        "random-coverage, agents = 1000000, set-size = 5000",
        "max-cover-reduction, agents = 3, team = 4"
      })
  void refusesSizesPastItsLimits(String block) {
    assertThatThrownBy(() -> new Instances(folder).source("type = " + block))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("agents");
  }

  private static Stream<Contract> feasible(Instance instance) {
    return IntStream.range(0, 1 << instance.agentCount())
        .mapToObj(bits -> instance.contract(Team.ofBits(bits)))
        .filter(contract -> contract.compare(Figure.TOTAL_SHARE, Rational.ONE) <= 0);
  }
}
