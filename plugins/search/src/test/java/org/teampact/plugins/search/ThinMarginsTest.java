package org.teampact.plugins.search;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.teampact.api.function.Clauses;
import org.teampact.api.model.Instance;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

class ThinMarginsTest {
  @Test
  void hiresAgentsWhoseProfitIsBelowADoublesLastDigit() {
    Numbers values = Numbers.of(LongStream.rangeClosed(1, 9).mapToObj(Rational::of).toList());
    Numbers costs = values.times(Rational.ONE.minus(Rational.parse("1e-18")));
    Instance instance = Instance.of(Clauses.additive(values).toFunction(), costs);
    Problem problem = Problem.of(instance, LinearObjective.WELFARE, List.of());

    Truth.of(instance).check(SoundnessTest.solver(Strategies::branchAndBound), problem);
    Truth.of(instance).check(SoundnessTest.auto(), problem);
  }
}
