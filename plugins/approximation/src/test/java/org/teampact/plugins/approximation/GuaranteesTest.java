package org.teampact.plugins.approximation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GuaranteesTest {
  private static final double GREEDY = 1 - 1 / Math.E;

  @Test
  void thePapersConstantsAreTheLimitsAsGammaFalls() {
    Tuning welfare = Tuning.againstWelfare(0);
    assertThat(Guarantees.utilityAgainstWelfare(welfare, 1, 1)).isCloseTo(187.5, within(0.05));
    assertThat(Guarantees.utilityAgainstWelfare(welfare, GREEDY, 1)).isBetween(467.0, 468.0);
    Tuning value = Tuning.againstValue(0);
    assertThat(Guarantees.valueAgainstValue(value, 1)).isCloseTo(48, within(1e-9));
    assertThat(Guarantees.valueAgainstValue(value, GREEDY)).isBetween(120.0, 121.0);
    assertThat(Guarantees.utilityAgainstValue(value, 1, 0.5)).isCloseTo(96, within(1e-9));
  }

  @Test
  void nothingIsProvedOutsideTheProofsRange() {
    Tuning welfare = Tuning.againstWelfare(0.05);
    assertThat(Guarantees.utilityAgainstWelfare(welfare, 1, 2)).isInfinite();
    assertThat(Guarantees.utilityAgainstWelfare(welfare, 1, 0.5)).isInfinite();
    assertThat(Guarantees.utilityAgainstWelfare(new Tuning(0.05, 1, 3), 1, 1)).isInfinite();
    assertThat(Guarantees.utilityAgainstValue(Tuning.againstValue(0.05), 1, 1)).isInfinite();
  }

  @Property(tries = 30, seed = "1")
  void theWelfareFactorIsTheBestOverDelta(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double m = random.nextDouble(1.1, 4);
    double lightness = random.nextDouble(1.1, 8);
    double a = random.nextDouble(0.3, 1);
    double b = random.nextDouble(1 / m, 1.95);
    double h = a * a / 16 / (m * lightness);
    double u = (1 - 1 / m) * (1 - 1 / lightness) * a * a / 16 / (2 * m);
    double onGrid =
        IntStream.range(1, 100_000)
            .mapToDouble(at -> at * 1e-5 * Math.min(1, 2 - b))
            .map(d -> 1 / Math.min(h * d, (1 - h * d) * Math.min(u, h * Math.min(1, 2 - b - d))))
            .min()
            .orElseThrow();
    assertThat(Guarantees.utilityAgainstWelfare(new Tuning(0.5, m, lightness), a, b))
        .isCloseTo(2 * onGrid, withinPercentage(0.01));
  }
}
