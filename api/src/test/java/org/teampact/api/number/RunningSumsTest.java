package org.teampact.api.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RunningSumsTest {
  @Test
  void aSmallTermSurvivesLargeOnesAndNothingIsLeftAfterIt() {
    RunningSums sums = new RunningSums(2);
    sums.add(1, 1e-3);
    double[] terms = new SplittableRandom(1).doubles(10_000, 0, 1e9).toArray();
    Arrays.stream(terms).forEach(term -> sums.add(1, term));
    Arrays.stream(terms).forEach(term -> sums.remove(1, term));
    assertThat(sums.get(1)).isCloseTo(1e-3, withinPercentage(1e-9));
    assertThat(sums.get(0)).isZero();
    sums.remove(1, 1e-3);
    assertThat(sums.get(1)).isZero();
  }
}
