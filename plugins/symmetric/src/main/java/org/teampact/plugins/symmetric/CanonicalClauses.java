package org.teampact.plugins.symmetric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.teampact.api.function.Clauses;
import org.teampact.api.function.Symmetry;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/**
 * The paper's canonical set representation of a symmetric XOS function with f(0) = 0: for each
 * non-empty team T, a clause that gives each of its members f(|T|) / |T|.
 */
final class CanonicalClauses {
  /** There are 2^n - 1 clauses. */
  static final int MOST_AGENTS = 16;

  private CanonicalClauses() {}

  static Clauses of(int agentCount, Symmetry bySize) {
    Numbers.Builder averages = Numbers.builder();
    for (int size = 1; size <= agentCount; size++) {
      averages.add(bySize.value(size).dividedBy(Rational.of(size)));
    }
    int clauseCount = (1 << agentCount) - 1;
    int perAgent = (clauseCount + 1) / 2;
    int[] rowStarts = IntStream.rangeClosed(0, agentCount).map(row -> row * perAgent).toArray();
    int[] columns =
        IntStream.range(0, agentCount)
            .flatMap(
                agent ->
                    IntStream.range(0, clauseCount)
                        .filter(clause -> ((clause + 1) & (1 << agent)) != 0))
            .toArray();
    int[] sizes = Arrays.stream(columns).map(clause -> Integer.bitCount(clause + 1) - 1).toArray();
    return new Clauses(Matrix.of(rowStarts, columns, averages.build().select(sizes), clauseCount));
  }
}
