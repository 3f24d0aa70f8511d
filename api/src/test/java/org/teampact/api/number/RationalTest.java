package org.teampact.api.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RationalTest {
  @Test
  void readsNumbersAsTheyAreWritten() {
    assertThat(Rational.parse("2.5e-3")).isEqualTo(Rational.of(1, 400));
    assertThat(Rational.parse("4/-6")).hasToString("-2/3");
    assertThat(Rational.parse("1e3")).hasToString("1000");
    assertThat(Rational.ofDouble(0.1)).isEqualTo(Rational.of(1, 10));
    assertThat(Rational.of(-7, 2).floor()).isEqualTo(BigInteger.valueOf(-4));
  }

  @Test
  void refusesWhatIsNoNumberOrWouldFillTheMemory() {
    for (String text : List.of("1/0", "NaN", "1e999999999", "0.5/2", "")) {
      assertThatThrownBy(() -> Rational.parse(text)).isInstanceOf(NumberFormatException.class);
    }
  }

  @Property(seed = "1", tries = 300)
  void reducesLongsAsBigIntegersDo(@ForAll long above, @ForAll long below) {
    Assume.that(below != 0);
    Rational fraction = Rational.of(above, below);
    assertThat(fraction.denominator()).isPositive();
    assertThat(fraction.numerator().gcd(fraction.denominator())).isOne();
    assertThat(fraction.numerator().multiply(BigInteger.valueOf(below)))
        .isEqualTo(fraction.denominator().multiply(BigInteger.valueOf(above)));
  }

  @Property(seed = "1", tries = 300)
  void roundsToTheNearestDouble(
      @ForAll long above, @ForAll long below, @ForAll @IntRange(min = -200, max = 200) int power) {
    Assume.that(below != 0);
    BigDecimal quotient =
        BigDecimal.valueOf(above)
            .scaleByPowerOfTen(power)
            .divide(BigDecimal.valueOf(below), new MathContext(800));
    assertThat(Rational.of(above, below).times(Rational.of(10).pow(power)).doubleValue())
        .isEqualTo(Double.parseDouble(quotient.toString()));
  }

  @Property(seed = "1", tries = 100)
  void sumsInGroupsAsOneByOne(
      @ForAll @Size(max = 40) List<@IntRange(min = 1, max = 60) Integer> sizes) {
    ExactSum sum = new ExactSum();
    Rational plain = Rational.ZERO;
    for (int size : sizes) {
      Rational term = Rational.of(size % 7 - 3, size);
      sum.add(term);
      plain = plain.plus(term);
    }
    Rational hair = Rational.parse("1e-40");
    assertThat(sum.toRational()).isEqualTo(plain);
    assertThat(sum.compareWith(plain)).isZero();
    assertThat(sum.compareWith(plain.plus(hair))).isEqualTo(-1);
    assertThat(sum.excessOver(plain.minus(hair))).isEqualTo(1e-40);
  }

  @Test
  void reducesOverALargePowerOfTwo() {
    BigInteger power = BigInteger.ONE.shiftLeft(200);
    assertThat(Rational.of(BigInteger.valueOf(-3).shiftLeft(197), power)).hasToString("-3/8");
    assertThat(Rational.of(BigInteger.valueOf(5).shiftLeft(201), power)).hasToString("10");
    assertThat(Rational.of(BigInteger.ZERO, power)).isEqualTo(Rational.ZERO);
  }
}
