package org.teampact.plugins.submodular;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.teampact.api.number.Rational;
import org.teampact.api.number.RunningSums;

/** One team's attempts at one target. Once they are all added, it may be read from any thread. */
final class Attempts {
  private final Chances chances;
  private final RunningSums hazard = new RunningSums(1);
  private int[] uncertainEntries = new int[2];
  private int uncertainCount;
  private int certainCount;
  private volatile @Nullable Rational uncertainMiss;

  Attempts(Chances chances) {
    this.chances = chances;
  }

  void add(int entry) {
    if (chances.isCertain(entry)) {
      certainCount++;
      return;
    }
    if (uncertainCount == uncertainEntries.length) {
      uncertainEntries = Arrays.copyOf(uncertainEntries, 2 * uncertainCount);
    }
    uncertainEntries[uncertainCount++] = entry;
    hazard.add(0, chances.hazard(entry));
  }

  /** Returns the chance that some attempt succeeds. */
  double hit() {
    return certainCount > 0 ? 1 : -StrictMath.expm1(-hazard.get(0));
  }

  Rational exactHit() {
    return certainCount > 0 ? Rational.ONE : Rational.ONE.minus(uncertainMiss());
  }

  /** Returns a weight times the chance that this attempt alone succeeds; 0 only if it truly is. */
  double soleHit(int entry, double weight) {
    if (anotherIsCertain(entry) || weight == 0 || chances.probability(entry) == 0) {
      return 0;
    }
    double others = hazard.get(0) - (chances.isCertain(entry) ? 0 : chances.hazard(entry));
    // In two halves, so that a large weight can lift a chance that alone would underflow.
    double half = StrictMath.exp(-others / 2);
    return Math.max(Double.MIN_VALUE, weight * chances.probability(entry) * half * half);
  }

  Rational exactSoleHit(int entry) {
    if (anotherIsCertain(entry)) {
      return Rational.ZERO;
    }
    return chances.isCertain(entry)
        ? uncertainMiss()
        : uncertainMiss()
            .times(chances.matrix().values().exact(entry).dividedBy(chances.miss(entry)));
  }

  private boolean anotherIsCertain(int entry) {
    return certainCount > (chances.isCertain(entry) ? 1 : 0);
  }

  private Rational uncertainMiss() {
    Rational product = uncertainMiss;
    if (product == null) {
      product = uncertainCount == 0 ? Rational.ONE : missOf(0, uncertainCount);
      uncertainMiss = product;
    }
    return product;
  }

  // By halves, so that few of the fractions to reduce are long.
  private Rational missOf(int from, int to) {
    int middle = (from + to) >>> 1;
    return to - from == 1
        ? chances.miss(uncertainEntries[from])
        : missOf(from, middle).times(missOf(middle, to));
  }
}
