package org.teampact.runner.lab.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.teampact.api.number.Rational;

class CheapestCoverTests {
  @Test
  void suggestionsNeverChangeTheOptimumEvenAmongManyTies() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 200; round++) {
      Rational[] worths = new Rational[32];
      Arrays.setAll(
          worths,
          part -> Rational.of(part == 0 ? 0 : 2 + Integer.bitCount(part) / 2 + random.nextInt(2)));
      assertThat(price(worths, random.ints(6, 1, 32).toArray()))
          .isEqualTo(price(worths, new int[0]));
    }
  }

  private static Rational price(Rational[] worths, int[] suggested) {
    return new CheapestCover(worths, suggested)
        .weights().entrySet().stream()
            .map(part -> worths[part.getKey()].times(part.getValue()))
            .reduce(Rational.ZERO, Rational::plus);
  }
}
