package org.teampact.plugins.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.teampact.api.function.Team;
import org.teampact.api.model.Constraint;
import org.teampact.api.model.Figure;
import org.teampact.api.model.Limits;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Objective;
import org.teampact.api.model.Outcome;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Rational;
import org.teampact.api.solver.DemandMethod;
import org.teampact.api.solver.NoAdmissibleTeamException;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.Solver;
import org.teampact.api.solver.SolverContext;

class BrokenPartsTest {
  private static final Solution NOBODY = Solution.of(Team.EMPTY);

  private static void assertCaught(ThrowingCallable test, String words) {
    assertThatThrownBy(test).isInstanceOf(AssertionError.class).hasMessageContaining(words);
  }

  private static ObjectiveContract objective(Objective part) {
    return new ObjectiveContract() {
      @Override
      protected Objective objective() {
        return part;
      }
    };
  }

  private static DemandMethodContract demand(DemandMethod part) {
    return new DemandMethodContract() {
      @Override
      protected DemandMethod method() {
        return part;
      }
    };
  }

  private static SolverContract solver(boolean exact, Solver part) {
    return new SolverContract() {
      @Override
      protected Solver solver() {
        return part;
      }

      @Override
      protected boolean isExact() {
        return exact;
      }
    };
  }

  private static ConstraintContract sizeCap(int admitted, int declared) {
    return new ConstraintContract() {
      @Override
      protected Constraint constraint() {
        return new Constraint() {
          @Override
          public boolean admits(Outcome outcome) {
            return outcome.teamSize() <= admitted;
          }

          @Override
          public Limits limits() {
            return Limits.atMost(Figure.TEAM_SIZE, Rational.of(declared));
          }

          @Override
          public boolean isJustLimits() {
            return true;
          }
        };
      }
    };
  }

  @Test
  void objectives() {
    assertCaught(objective(outcome -> outcome.value() / outcome.cost())::scoresAreFinite, "NaN");
    ObjectiveContract mislabelled =
        objective(
            new Objective() {
              @Override
              public double score(Outcome outcome) {
                return outcome.welfare();
              }

              @Override
              public Optional<LinearObjective> linear() {
                return Optional.of(LinearObjective.UTILITY);
              }
            });
    assertCaught(mislabelled::linearFormMatchesTheScore, "by the linear form");
    assertCaught(mislabelled::optimisticScoreIsABound, "optimisticScore(");
  }

  @Test
  void aBoundThatHoldsOnlyAtTheTeamsOwnFigures() {
    // With a total share above 1, a larger value makes this product lower.
    ObjectiveContract naive =
        objective(
            new Objective() {
              @Override
              public double score(Outcome outcome) {
                return outcome.utility();
              }

              @Override
              public double optimisticScore(double maxValue, double minCost, double minTotalShare) {
                return (1 - minTotalShare) * maxValue;
              }
            });
    assertCaught(naive::optimisticScoreIsABound, "optimisticScore(");
  }

  @Test
  void constraints() {
    sizeCap(3, 3).limitsAgreeWithWhatIsAdmitted();
    assertCaught(sizeCap(3, 2)::limitsAgreeWithWhatIsAdmitted, "breaks the limits");
    assertCaught(sizeCap(2, 3)::limitsAgreeWithWhatIsAdmitted, "isJustLimits");
  }

  @Test
  void demandMethods() {
    DemandMethod additiveOnly =
        (instance, context) ->
            prices ->
                Team.of(
                    IntStream.range(0, prices.length)
                        .filter(agent -> instance.value(Team.of(agent)) > prices[agent])
                        .toArray());
    assertCaught(demand(additiveOnly)::demandKeepsItsFactor, "the factor 1.0 promises");
    DemandMethod everybody = (instance, context) -> prices -> Team.first(prices.length);
    assertThatThrownBy(demand(everybody)::demandKeepsItsFactor).isInstanceOf(AssertionError.class);
  }

  @Test
  void solversThatClaimTooMuch() {
    solver(false, (problem, context) -> NOBODY).claimsAgreeWithEnumeration();
    assertCaught(
        solver(true, (problem, context) -> NOBODY)::claimsAgreeWithEnumeration, "the optimum");
    assertClaimCaught(NOBODY.provedOptimal(), "the optimum");
    assertClaimCaught(NOBODY.withUpperBound(1), "the upper bound");
    assertClaimCaught(NOBODY.withGuarantee(188), "the guarantee");
    assertClaimCaught(Solution.of(Team.first(7)), "not admissible");
    Solver hasty = (problem, context) -> context.shouldStop() ? NOBODY.provedOptimal() : NOBODY;
    assertCaught(solver(false, hasty)::claimsHoldWhenItIsStopped, "the optimum");
  }

  private static void assertClaimCaught(Solution solution, String words) {
    assertCaught(solver(false, (problem, context) -> solution)::claimsAgreeWithEnumeration, words);
  }

  @Test
  void solversThatWaverOrGiveUp() {
    AtomicInteger calls = new AtomicInteger();
    Solver wavering = (problem, context) -> Solution.of(Team.first(calls.incrementAndGet() % 2));
    assertCaught(solver(false, wavering)::aSeedDecidesTheTeam, "differ");
    Solver defeatist =
        (problem, context) -> {
          throw new NoAdmissibleTeamException(true);
        };
    assertCaught(solver(false, defeatist)::claimsAgreeWithEnumeration, "{} is admissible");
    Solver idle =
        new Solver() {
          @Override
          public Solution solve(Problem problem, SolverContext context) {
            return NOBODY;
          }

          @Override
          public Optional<String> whyNot(Problem problem) {
            return Optional.of("never");
          }
        };
    assertCaught(solver(false, idle)::claimsAgreeWithEnumeration, "no applicable problem");
  }
}
