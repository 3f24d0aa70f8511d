package org.teampact.api.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatrixTest {
  @Test
  void numbersKeepFractionsOfAnyLength() {
    Rational huge = Rational.parse("123456789012345678901234567890/7919");
    Numbers numbers = Numbers.builder().add(25, 100).add(huge).add(Rational.ZERO).build();
    assertThat(numbers.exact(0)).isEqualTo(Rational.of(1, 4));
    assertThat(numbers.select(1).times(Rational.of(2)).exact(0)).isEqualTo(huge.plus(huge));
    assertThat(numbers.sum()).isEqualTo(huge.plus(Rational.of(1, 4)));
    assertThat(Numbers.repeat(Rational.of(1, 2), 3).toDoubles()).containsExactly(0.5, 0.5, 0.5);
  }

  @Test
  void transposesWithoutItsZeros() {
    Matrix matrix = Matrix.ofRows(List.of(Numbers.of(1, 0, 0.3), Numbers.of(0, 0, 4)));
    assertThat(entries(matrix)).containsExactly("0,0=1", "0,2=3/10", "1,2=4");
    assertThat(entries(matrix.transposed())).containsExactly("0,0=1", "2,0=3/10", "2,1=4");
  }

  @Test
  void aSetHoldsAnElementOnce() {
    assertThat(entries(Matrix.ofSets(new int[][] {{2, 2, 0}, {}, {2}}, 3)))
        .containsExactly("0,2=1", "0,0=1", "2,2=1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Matrix.of(new int[] {0, 2}, new int[] {1, 1}, Numbers.of(1, 2), 2));
  }

  private static List<String> entries(Matrix matrix) {
    return IntStream.range(0, matrix.rowCount())
        .boxed()
        .flatMap(
            row ->
                IntStream.range(matrix.rowStart(row), matrix.rowEnd(row))
                    .mapToObj(
                        at -> row + "," + matrix.column(at) + "=" + matrix.values().exact(at)))
        .toList();
  }
}
