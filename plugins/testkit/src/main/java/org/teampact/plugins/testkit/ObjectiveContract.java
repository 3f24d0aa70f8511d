package org.teampact.plugins.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Instance;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Objective;

/** Tests an objective on every team, of some small instances, that can be made to work. */
public abstract class ObjectiveContract {
  private static final double[] LOOSENINGS = {0, 0.5, 1};

  /** For subclasses. */
  protected ObjectiveContract() {}

  /** Returns the objective to test. */
  protected abstract Objective objective();

  /**
   * Returns instances of at most 12 agents. The default has 7 agents each, and covers every
   * function class and structure, free agents, and very small and very large numbers.
   */
  protected List<Instance> instances() {
    return Samples.instances();
  }

  /** Every score is finite, the empty team's included. */
  @Test
  public final void scoresAreFinite() {
    forEachContract(
        (objective, contract) -> {
          if (!Double.isFinite(objective.score(contract))) {
            fail("%s scores %s".formatted(contract.team(), objective.score(contract)));
          }
        });
  }

  /** A linear form, if one is offered, gives the same scores. */
  @Test
  public final void linearFormMatchesTheScore() {
    forEachContract(
        (objective, contract) -> {
          double score = objective.score(contract);
          Optional<LinearObjective> form = objective.linear();
          if (form.isPresent()
              && !Checks.near(form.get().score(contract), score, scale(contract, score))) {
            fail(
                "%s scores %s, but %s by the linear form"
                    .formatted(contract.team(), score, form.get().score(contract)));
          }
        });
  }

  /** No team beats the optimistic score at its own figures, or at any looser ones. */
  @Test
  public final void optimisticScoreIsABound() {
    forEachContract(
        (objective, contract) -> {
          double score = objective.score(contract);
          for (double onValue : LOOSENINGS) {
            for (double onCost : LOOSENINGS) {
              for (double onShare : LOOSENINGS) {
                double value = contract.value() * (1 + onValue);
                double cost = contract.cost() * (1 - onCost);
                double share = contract.totalShare() * (1 - onShare);
                double bound = objective.optimisticScore(value, cost, share);
                if (!(bound >= score - Checks.TOLERANCE * scale(contract, score))) {
                  fail(
                      "optimisticScore(%s, %s, %s) is %s, but %s is within that and scores %s"
                          .formatted(value, cost, share, bound, contract.team(), score));
                }
              }
            }
          }
        });
  }

  private static double scale(Contract contract, double score) {
    return Math.max(Math.abs(score), contract.value());
  }

  private void forEachContract(BiConsumer<Objective, Contract> check) {
    Objective objective = objective();
    Checks.<Instance>forEach(
        "instance",
        instances(),
        instance ->
            Checks.workingContracts(instance).forEach(each -> check.accept(objective, each)));
  }
}
