package org.teampact.plugins.symmetric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.teampact.api.InputException;
import org.teampact.api.function.Clauses;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.IncrementalState;
import org.teampact.api.function.Team;
import org.teampact.api.model.Instance;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

class SymmetricFunctionTest {
  @Property(seed = "1", tries = 1500)
  void classesFollowTheirDefinitions(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int agents = random.nextInt(1, 7);
    long[] values = new long[agents + 1];
    values[0] = random.nextInt(3);
    for (int size = 1; size <= agents; size++) {
      values[size] = values[size - 1] + random.nextInt(size == 1 ? 6 : 4);
    }
    Set<FunctionClass> expected = EnumSet.allOf(FunctionClass.class);
    for (int large = 1; large <= agents; large++) {
      for (int small = 1; small < large; small++) {
        long rise = values[large] - values[large - 1] - (values[small] - values[small - 1]);
        if (rise != 0) {
          expected.remove(FunctionClass.ADDITIVE);
          expected.remove(rise > 0 ? FunctionClass.SUBMODULAR : FunctionClass.SUPERMODULAR);
        }
        if ((values[large] - values[0]) * small > (values[small] - values[0]) * large) {
          expected.remove(FunctionClass.XOS);
        }
        if (values[large] + values[0] > values[small] + values[large - small]) {
          expected.remove(FunctionClass.SUBADDITIVE);
        }
      }
    }
    assertThat(Cases.table(values).classes()).isEqualTo(expected);
    Numbers tiny = Cases.numbers(values).times(Rational.parse("1e-30"));
    assertThat(SizeTable.ofComputed(tiny).classes()).isEqualTo(expected);
  }

  @Test
  void differencesBeyondDoublesCount() {
    long big = 1_000_000_000_000_000_000L;
    assertThat(Cases.table(0, big, 2 * big + 1).classes())
        .containsOnly(FunctionClass.SYMMETRIC, FunctionClass.SUPERMODULAR);
    assertThatThrownBy(() -> Cases.table(0, big, big - 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("k = 2");
  }

  @Test
  void subadditivityWithTooManySplitsIsNotClaimed() {
    assertThat(
            Cases.table(LongStream.rangeClosed(0, 5_000).map(size -> (size + 2) / 3).toArray())
                .classes())
        .contains(FunctionClass.SUBADDITIVE);
    assertThat(
            Cases.table(LongStream.rangeClosed(0, 20_000).map(size -> (size + 2) / 3).toArray())
                .classes())
        .containsOnly(FunctionClass.SYMMETRIC);
  }

  @Property(seed = "1", tries = 50)
  void theCanonicalClausesEqualTheFunction(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int agents = random.nextInt(1, 7);
    Instance instance = Instance.of(Cases.xos(random, agents, 0).withClauses(), Rational.ONE);
    Matrix clauses = instance.structure(Clauses.class).orElseThrow().weights().transposed();
    for (int bits = 0; bits < 1 << agents; bits++) {
      Team team = Team.ofBits(bits);
      Stream<Rational> sums =
          IntStream.range(0, clauses.rowCount())
              .mapToObj(
                  clause ->
                      IntStream.range(clauses.rowStart(clause), clauses.rowEnd(clause))
                          .filter(entry -> team.contains(clauses.column(entry)))
                          .toArray())
              .map(entries -> clauses.values().select(entries).sum());
      assertThat(sums.reduce(Rational::max)).contains(instance.exactValue(team));
    }
  }

  @Test
  void theStateKeepsMarginalsThatDoublesWouldLose() {
    SymmetricFunction function = Cases.formula("1e30 + k^2", 100);
    IncrementalState state = function.newState().orElseThrow();
    assertThat(state.value()).isZero();
    IntStream.range(0, 10).forEach(state::add);
    state.remove(3);
    assertThat(state.value()).isEqualTo(1e30);
    assertThat(state.marginal(0)).isEqualTo(17);
    assertThat(state.gain(3)).isEqualTo(19);
    assertThat(function.exact().orElseThrow().marginals(Team.of(4, 7)).toDoubles())
        .containsExactly(3, 3);
  }
}
