package org.teampact.plugins.search.submodular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.teampact.api.function.Team;
import org.teampact.api.solver.SolverContext;
import org.teampact.plugins.search.core.Allowance;
import org.teampact.plugins.search.core.Goal;
import org.teampact.plugins.search.core.Incumbent;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class SoundnessTest {
  @Property(tries = 400, seed = "1")
  void provesTheOptimum(@ForAll long seed) {
    Sample sample = Sample.submodular(seed);
    SolverContext.Builder ample = sample.context().workLimit(2_000_000);
    assertProved(sample, Runs.of(SubmodularSearch::run, sample.problem, ample, 0));
    assertProved(sample, Runs.of(Runs::treeAlone, sample.problem, sample.context(), 0));
    // With the runner-up to beat, the bounds prune all that they can.
    BiConsumer<Incumbent, Allowance> fromRunnerUp =
        (incumbent, allowance) -> {
          incumbent.offer(sample.runnerUp());
          Runs.treeAlone(incumbent, allowance);
        };
    assertProved(sample, Runs.of(fromRunnerUp, sample.problem, sample.context(), 0));
  }

  private static void assertProved(Sample sample, Incumbent incumbent) {
    if (sample.optimum == Double.NEGATIVE_INFINITY) {
      assertThatThrownBy(incumbent::toSolution).hasMessageContaining("no team satisfies");
    } else {
      assertThat(incumbent.toSolution().isOptimal()).isTrue();
      assertThat(sample.scores[Sample.bits(incumbent.team())])
          .isCloseTo(sample.optimum, within(sample.tolerance()));
    }
  }

  @Property(tries = 200, seed = "2")
  void boundHoldsWhereverTheSearchStops(@ForAll long seed) {
    Sample sample = Sample.submodular(seed);
    for (long work = 1; work < 20_000; work *= 3) {
      SolverContext.Builder context = sample.context().workLimit(work);
      assertThat(Runs.of(Runs::treeAlone, sample.problem, context, 0).upperBound())
          .isGreaterThanOrEqualTo(sample.optimum - sample.tolerance());
      assertThat(Runs.of(SubmodularSearch::run, sample.problem, context, 0).upperBound())
          .isGreaterThanOrEqualTo(sample.optimum - sample.tolerance());
    }
    Incumbent roughly = Runs.of(Runs::treeAlone, sample.problem, sample.context(), 0.2);
    assertThat(roughly.upperBound()).isGreaterThanOrEqualTo(sample.optimum - sample.tolerance());
    assertThat(roughly.isClosed()).isTrue();
  }

  @Property(tries = 200, seed = "3")
  void everyInequalityHoldsForEveryTeamOfItsNode(@ForAll long seed) {
    Sample sample = Sample.submodular(seed);
    Incumbent incumbent = new Incumbent(sample.problem, sample.context().build(), 0);
    incumbent.offer(sample.runnerUp());
    Allowance allowance = Allowance.of(incumbent);
    Pool pool = Pool.of(incumbent);
    Examiner examiner = new Examiner(pool, new Ceilings(pool, incumbent, allowance), incumbent);
    SplittableRandom random = new SplittableRandom(seed);
    for (int visit = 0; visit < 4; visit++) {
      Node node = examiner.node;
      node.load(Subproblem.of(pool));
      for (int hires = 0; hires < visit && node.candidateCount() > 0; hires++) {
        node.hire(random.nextInt(node.hired, node.live));
      }
      examiner.bound = Double.POSITIVE_INFINITY;
      if (examiner.measure(Double.NEGATIVE_INFINITY, false, incumbent, allowance)
          == Examiner.Finding.OPEN) {
        examiner.knapsack.target.aim(node, incumbent.score());
        for (int step = 0; step < 15; step++) {
          examiner.relaxation.linearize(allowance);
          examiner.knapsack.solve();
          assertHoldForEveryTeam(sample, examiner, incumbent.score());
          if (examiner.knapsack.price == Double.POSITIVE_INFINITY || !examiner.relaxation.adapt()) {
            break;
          }
        }
      }
    }
  }

  private static void assertHoldForEveryTeam(Sample sample, Examiner examiner, double threshold) {
    Node node = examiner.node;
    Knapsack knapsack = examiner.knapsack;
    int hired = Sample.bits(examiner.pool.team(node.agents, node.hired));
    for (int choice = 0; choice < 1 << node.candidateCount(); choice++) {
      int team = hired;
      double value = knapsack.baseValue;
      double share = knapsack.baseShare;
      double givenUp = 0;
      for (int at = 0; at < node.candidateCount(); at++) {
        int agent = node.agents[node.hired + at];
        int taken = choice >> at & 1;
        team |= taken << examiner.pool.inInstance(agent);
        value += taken * knapsack.values[agent];
        share += taken * knapsack.shares[agent];
        givenUp += Math.max(0, (1 - 2 * taken) * knapsack.reducedProfit(agent));
      }
      boolean holds =
          sample.values[team].doubleValue() <= value + sample.tolerance() / 1000
              && (sample.shares[team] == null
                  || sample.shares[team].doubleValue() * (1 + Goal.ROUNDING) >= share);
      if (sample.scores[team] > threshold + sample.tolerance()) {
        holds &=
            givenUp < knapsack.slack()
                && sample.scores[team] <= knapsack.scoreBound() + sample.tolerance();
      }
      if (!holds) {
        throw new AssertionError("the knapsack cuts off " + Team.ofBits(team));
      }
    }
  }
}
