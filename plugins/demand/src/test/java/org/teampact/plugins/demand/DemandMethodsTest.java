package org.teampact.plugins.demand;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.teampact.api.function.DemandOracle;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Instance;
import org.teampact.api.number.Rational;
import org.teampact.api.plugin.Factory;
import org.teampact.api.solver.DemandMethod;
import org.teampact.api.solver.SolverContext;

class DemandMethodsTest {
  private static final List<Factory<DemandMethod>> FACTORIES = new DemandPlugin().demandOracles();

  @Property(tries = 100, seed = "1")
  void everyMethodThatAppliesMeetsItsFactorAgainstEveryTeam(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int agents) {
    Samples samples = new Samples(seed);
    for (Instance instance :
        List.of(
            samples.clauses(agents, 1),
            samples.clauses(agents, 4),
            samples.coverage(agents, 8),
            samples.concave(agents),
            samples.symmetric(agents))) {
      for (String name : applicable(instance)) {
        DemandOracle oracle = open(name, instance);
        for (int query = 0; query < 3 && !oracle.isRandomized(); query++) {
          double[] prices = samples.prices(instance);
          double promised =
              best(instance, prices, (value, price) -> oracle.factor() * value - price);
          assertThat(surplus(instance, oracle.demandSet(prices), prices))
              .as(name)
              .isGreaterThanOrEqualTo(promised - rounding(instance));
        }
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void roiGreedyMeetsItsLogarithmicBound(@ForAll long seed) {
    Samples samples = new Samples(seed);
    Instance instance = samples.coverage(8, 10);
    double[] prices = samples.prices(instance);
    double promised =
        best(
            instance,
            prices,
            (value, price) ->
                price == 0 || price >= value
                    ? value - price
                    : value - price - price * Math.log(value / price));
    assertThat(surplus(instance, open("roi-greedy", instance).demandSet(prices), prices))
        .isGreaterThanOrEqualTo(promised - rounding(instance));
  }

  @Property(tries = 30, seed = "3")
  void roiGreedyReusesItsOrderForMultiplesOfThePrices(@ForAll long seed) {
    Samples samples = new Samples(seed);
    Instance instance = samples.coverage(60, 100);
    double[] prices = samples.prices(instance);
    SolverContext context = SolverContext.builder(instance).build();
    DemandOracle reused = method("roi-greedy").open(instance, context);
    long queriesAtLowestPrices = 0;
    for (double multiple : new double[] {1, 0.3, 1.7, 4.1, 0.9}) {
      double[] scaled = Arrays.stream(prices).map(price -> price * multiple).toArray();
      assertThat(reused.demandSet(scaled))
          .isEqualTo(open("roi-greedy", instance).demandSet(scaled));
      queriesAtLowestPrices = multiple == 0.3 ? context.values().queries() : queriesAtLowestPrices;
    }
    assertThat(context.values().queries()).isEqualTo(queriesAtLowestPrices);
  }

  @Property(tries = 60, seed = "4")
  void lazyDistortedGreedyPicksAsItsDefinitionDoes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int agents) {
    Samples samples = new Samples(seed);
    Instance instance = samples.concave(agents);
    double[] prices = samples.prices(instance);
    long rounds = Arrays.stream(prices).filter(Double::isFinite).count();
    Team team = Team.EMPTY;
    for (int round = 0; round < rounds; round++) {
      double weight = Math.pow(1 - 1.0 / (double) rounds, (double) (rounds - round - 1));
      Team best = team;
      double bestScore = 0;
      for (int agent = 0; agent < agents; agent++) {
        double gain = instance.value(team.with(agent)) - instance.value(team);
        if (weight * gain - prices[agent] > bestScore) {
          bestScore = weight * gain - prices[agent];
          best = team.with(agent);
        }
      }
      team = best;
    }
    assertThat(open("distorted-greedy", instance).demandSet(prices)).isEqualTo(team);
  }

  @Property(tries = 20, seed = "5")
  void sampledGreedyMeetsItsFactorOnAverage(@ForAll long seed) {
    Samples samples = new Samples(seed);
    Instance instance = samples.coverage(8, 10);
    double[] prices = samples.prices(instance);
    DemandOracle oracle = open("sampled-distorted-greedy", instance);
    double mean =
        IntStream.range(0, 1000)
            .mapToDouble(draw -> surplus(instance, oracle.demandSet(prices), prices))
            .average()
            .orElseThrow();
    assertThat(oracle.isRandomized()).isTrue();
    assertThat(mean)
        .isGreaterThanOrEqualTo(
            best(instance, prices, (value, price) -> oracle.factor() * value - price));
  }

  @Test
  void theBestMethodThatAppliesRanksFirst() {
    Samples samples = new Samples(1);
    assertThat(applicable(samples.clauses(30, 1))).startsWith("additive-demand", "xos-demand");
    assertThat(applicable(samples.clauses(30, 3)))
        .startsWith("xos-demand")
        .doesNotContain("roi-greedy");
    assertThat(applicable(samples.symmetric(30))).containsExactly("symmetric-demand");
    assertThat(applicable(samples.concave(20))).startsWith("exhaustive-demand");
    assertThat(applicable(samples.concave(21)))
        .containsExactly("roi-greedy", "distorted-greedy", "sampled-distorted-greedy");
  }

  @Test
  void aFunctionsOwnOracleSeesPricesWithoutTheReward() {
    ValueFunction oneWorthTwo =
        new ValueFunction() {
          @Override
          public long agentCount() {
            return 1;
          }

          @Override
          public double value(Team team) {
            return team.isEmpty() ? 0 : 2;
          }

          @Override
          public Optional<DemandOracle> demand() {
            return Optional.of(prices -> Team.first(prices[0] < 2 ? 1 : 0));
          }
        };
    Instance instance = Instance.of(oneWorthTwo, Rational.ONE).withReward(Rational.of(10));
    assertThat(applicable(instance)).containsExactly("own-demand", "exhaustive-demand");
    assertThat(open("own-demand", instance).demandSet(new double[] {19})).isEqualTo(Team.of(0));
    assertThat(open("own-demand", instance).demandSet(new double[] {21})).isEqualTo(Team.EMPTY);
  }

  @Test
  void methodsCountTheirValueQueriesAndStopWhenTold() {
    AtomicInteger calls = new AtomicInteger();
    ValueFunction size =
        ValueFunction.of(
            12,
            team -> {
              calls.incrementAndGet();
              return (double) team.size();
            },
            FunctionClass.ADDITIVE,
            FunctionClass.SYMMETRIC);
    Instance instance = Instance.of(size, Rational.ONE);
    assertThat(applicable(instance)).hasSize(6);
    for (String name : applicable(instance)) {
      calls.set(0);
      SolverContext context =
          SolverContext.builder(instance).interruption(() -> calls.get() >= 3).build();
      method(name).open(instance, context).demandSet(new double[12]);
      assertThat(calls.get()).as(name).isBetween(3, 4);
      assertThat(context.values().queries()).as(name).isBetween(2L, 3L);
    }
  }

  private static List<String> applicable(Instance instance) {
    return FACTORIES.stream()
        .map(Factory::name)
        .filter(name -> method(name).whyNot(instance).isEmpty())
        .sorted(Comparator.comparingInt(name -> -method(name).preference()))
        .toList();
  }

  // None of these reads a setting.
  private static DemandMethod method(String name) {
    Stream<Factory<DemandMethod>> named = FACTORIES.stream().filter(f -> f.name().equals(name));
    return named.findFirst().orElseThrow().create(null);
  }

  private static DemandOracle open(String name, Instance instance) {
    return method(name).open(instance, SolverContext.builder(instance).build());
  }

  private static double best(Instance instance, double[] prices, DoubleBinaryOperator promise) {
    return LongStream.range(0, 1L << prices.length)
        .mapToObj(Team::ofBits)
        .mapToDouble(team -> promise.applyAsDouble(instance.value(team), price(team, prices)))
        .max()
        .orElseThrow();
  }

  private static double surplus(Instance instance, Team team, double[] prices) {
    return instance.value(team) - price(team, prices);
  }

  private static double price(Team team, double[] prices) {
    return team.stream().mapToDouble(agent -> prices[agent]).sum();
  }

  private static double rounding(Instance instance) {
    return 1e-12 * instance.value(Team.first(instance.agentCount()));
  }
}
