package org.teampact.plugins.approximation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Instance;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.SolverContext;

class RootPriceDemandTest {
  private static final int AGENTS = 300;

  @Property(tries = 60, seed = "1")
  void aValidEstimateGivesATeamOfBoundedValueAndShare(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double spread = new double[] {0.001, 0.05, 0.9}[random.nextInt(3)];
    Instance instance = Cases.priced(random, Cases.clauses(random, AGENTS, 4, spread), 100);
    double shareDivisor = random.nextDouble(1, 2);
    Contract witness = instance.contract(Team.first(random.nextInt(200, AGENTS)));
    double estimate = witness.value() * random.nextDouble(0.8, 1);
    // The smallest budget at which the lemma accepts the witness.
    double budget = witness.totalShare() / Math.pow(2 - 1 / (8 * shareDivisor), 2);
    double ceiling = estimate / 16 / shareDivisor;
    double heaviest =
        Team.first(AGENTS).stream()
            .mapToDouble(i -> instance.value(Team.of(i)))
            .max()
            .orElseThrow();

    Team team = algorithm(instance).teamFor(agent -> true, estimate, shareDivisor, budget);

    assertThat(heaviest).isLessThan(ceiling);
    assertThat(instance.value(team)).isBetween((ceiling - heaviest) / 2, ceiling);
    assertThat(instance.contract(team).totalShare()).isLessThanOrEqualTo(budget / shareDivisor);
  }

  @Property(tries = 30, seed = "2")
  void anyEstimateKeepsTheShareAndTheDomain(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Instance instance = Cases.priced(random, Cases.clauses(random, AGENTS, 6, 0.3), 15);
    RootPriceDemand algorithm = algorithm(instance);
    int found = 0;
    for (double estimate = 1e7; estimate < 2e8; estimate *= 1.1) {
      Team team = algorithm.teamFor(agent -> agent % 3 > 0, estimate, 1.2, 1);
      assertThat(instance.contract(team).totalShare()).isLessThanOrEqualTo(1 / 1.2);
      assertThat(team.stream().filter(agent -> agent % 3 == 0)).isEmpty();
      found += team.size() > 1 ? 1 : 0;
    }
    assertThat(found).isPositive();
  }

  @Test
  void pricesAreThoseOfTheProofs() {
    Instance instance =
        Instance.of(
            ValueFunction.of(2, team -> (double) team.size(), FunctionClass.ADDITIVE),
            Rational.of(9));
    SolverContext context = Cases.context(instance);
    double[] asked = new double[2];
    new RootPriceDemand(
            instance,
            new SingleAgents(instance, context),
            prices -> {
              System.arraycopy(prices, 0, asked, 0, 2);
              return Team.EMPTY;
            },
            context)
        .teamFor(agent -> agent == 0, 400, 1.5, 1);
    // 2 sqrt(9 x 400 / 16), whatever m is.
    assertThat(asked).containsExactly(30, Double.POSITIVE_INFINITY);
  }

  private static RootPriceDemand algorithm(Instance instance) {
    SolverContext context = Cases.context(instance);
    return new RootPriceDemand(
        instance, new SingleAgents(instance, context), Cases.clauseDemand(instance), context);
  }
}
