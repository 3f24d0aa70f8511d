package org.teampact.plugins.approximation;

import java.util.Arrays;
import java.util.Optional;
import org.teampact.api.function.Team;
import org.teampact.api.model.Instance;
import org.teampact.api.solver.SolverContext;
import org.teampact.api.solver.TeamState;

/**
 * Algorithm 1: scales a set down to a target value while its members keep half their marginals.
 *
 * <p>For an XOS function, a set Z and a target 0 &le; Psi &le; f(Z), it returns a subset U with
 * Psi/2 &le; f(U) &le; Psi + max f({i}), and f(i : U) &ge; f(i : Z)/2 for every member.
 *
 * <p>The order of removals (lines 2 to 6) does not depend on the target, so one object serves every
 * target. The order takes O(|Z|^2) value queries at worst; see {@link WeakestMember}. A target
 * takes none.
 *
 * <p>Source: Duetting, Ezra, Feldman and Kesselheim, "Multi-Agent Contracts" (2023), as restated in
 * the paper.
 */
final class SetScaling {
  private final Team whole;
  // By step t: the agent i_t that leaves, the delta_t of its marginal that it had kept, and f(T_t).
  private final int[] removed;
  private final double[] keptFraction;
  private final double[] values;

  private SetScaling(Team whole, int steps) {
    this.whole = whole;
    removed = new int[steps + 1];
    keptFraction = new double[steps + 1];
    values = new double[steps + 1];
  }

  /** Takes a team apart, which empties its state. Returns nothing if the context says to stop. */
  static Optional<SetScaling> of(TeamState team, Instance instance, SolverContext context) {
    Team whole = team.team();
    // Line 2.
    MinimalSubset.shrink(team, agent -> 0, context);
    if (context.shouldStop()) {
      return Optional.empty();
    }
    SetScaling scaling = new SetScaling(whole, team.size());
    WeakestMember weakest = new WeakestMember(team, instance, context);
    scaling.values[0] = team.value();
    // Lines 3 to 6.
    for (int step = 1; team.size() > 0; step++) {
      if (context.shouldStop()) {
        return Optional.empty();
      }
      WeakestMember.Removal removal = weakest.remove();
      scaling.removed[step] = removal.agent();
      scaling.keptFraction[step] = removal.keptFraction();
      scaling.values[step] = team.value();
    }
    double emptyValue = team.value();
    Arrays.setAll(scaling.values, step -> scaling.values[step] - emptyValue);
    return Optional.of(scaling);
  }

  /** Returns whether this is the scaling of a set. */
  boolean isOf(Team set) {
    return whole.equals(set);
  }

  /** Returns the subset U for a target Psi. */
  Team scaleDown(double target) {
    // Line 1.
    if (target >= values[0]) {
      return whole;
    }
    // Lines 7 and 8.
    int first = firstStepAtMost(target);
    int last = firstStepAtMost(values[first - 1] / 2);
    // Line 9.
    int best = first;
    for (int step = first + 1; step <= last; step++) {
      best = keptFraction[step] > keptFraction[best] ? step : best;
    }
    // Line 10: those who had not left before that step.
    return Team.of(Arrays.copyOfRange(removed, best, removed.length));
  }

  private int firstStepAtMost(double value) {
    int step = 0;
    while (values[step] > value) {
      step++;
    }
    return step;
  }
}
