package org.teampact.api.function;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;

class ClausesStateTest {
  private static final int AGENTS = 30;

  @Property(tries = 30, seed = "1")
  void aMoveReportedAsQuietChangesNoMarginal(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int clauses) {
    SplittableRandom random = new SplittableRandom(seed);
    Stream<Numbers> rows =
        Stream.generate(
            () -> {
              double[] weights = random.ints(clauses, 0, 4).asDoubleStream().toArray();
              // The first clause tends to lead, so that some moves are quiet.
              weights[0] += 2;
              weights[1] += random.nextInt(2);
              return Numbers.of(weights);
            });
    ValueFunction function = new Clauses(Matrix.ofRows(rows.limit(AGENTS).toList())).toFunction();
    IncrementalState state = function.newState().orElseThrow();
    Team team = Team.EMPTY;
    int quietMoves = 0;
    for (int move = 0; move < 200; move++) {
      int agent = random.nextInt(AGENTS);
      Team before = team;
      if (team.contains(agent)) {
        state.remove(agent);
        team = team.without(agent);
      } else {
        state.add(agent);
        team = team.with(agent);
      }
      if (state.lastChanged(new int[AGENTS]) == 0) {
        quietMoves++;
        for (int member : team.without(agent).toArray()) {
          assertThat(state.marginal(member))
              .isEqualTo(function.value(before) - function.value(before.without(member)));
        }
      }
    }
    assertThat(quietMoves).isPositive();
  }
}
