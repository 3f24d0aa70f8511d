package org.teampact.plugins.approximation;

import java.util.Arrays;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.model.Instance;
import org.teampact.api.solver.SolverContext;
import org.teampact.api.solver.TeamState;

/**
 * Line 4 of Algorithm 1: finds, in a shrinking team, the member who keeps the smallest fraction of
 * its first marginal.
 *
 * <p>It asks for as few marginals as the function allows. Symmetric members all tie. Submodular
 * marginals only rise, so an old fraction is a lower bound and only the lowest is asked again.
 * Otherwise it asks for those that the state reports as changed, which at worst are all.
 */
final class WeakestMember {
  // A marginal that rose by less than this has only been rounded another way.
  private static final double UNCHANGED = 1 + 1e-12;

  /** A member who left, and the fraction of its first marginal that it had kept. */
  record Removal(int agent, double keptFraction) {}

  private final TeamState team;
  private final SolverContext context;
  private final boolean isSymmetric;
  private final boolean isSubmodular;
  // A member's slot is its index in this ascending array.
  private final int[] members;
  private final double[] firstMarginals;
  private final MinimumTree fractions;
  private final int[] changed;

  /** Starts from a team whose members all have positive marginals. */
  WeakestMember(TeamState team, Instance instance, SolverContext context) {
    this.team = team;
    this.context = context;
    isSymmetric = instance.is(FunctionClass.SYMMETRIC);
    isSubmodular = instance.is(FunctionClass.SUBMODULAR);
    members = team.team().toArray();
    firstMarginals = Arrays.stream(members).mapToDouble(this::marginal).toArray();
    fractions = new MinimumTree(members.length, slot -> 1);
    changed = new int[isSymmetric || isSubmodular ? 0 : instance.listedAgentCount()];
    context.spend(members.length);
  }

  /** Removes the weakest member from the team. */
  Removal remove() {
    int slot = fractions.lowest();
    double fraction = keptFraction(slot);
    int asked = 1;
    while (isSubmodular && !isSymmetric && fraction > fractions.get(slot) * UNCHANGED) {
      fractions.set(slot, fraction);
      if (fractions.lowest() != slot) {
        slot = fractions.lowest();
        fraction = keptFraction(slot);
        asked++;
      }
    }
    team.remove(members[slot]);
    fractions.set(slot, Double.POSITIVE_INFINITY);
    context.spend(isSymmetric || isSubmodular ? asked : asked + refreshChanged());
    return new Removal(members[slot], fraction);
  }

  private int refreshChanged() {
    int count = team.lastChanged(changed);
    if (count < 0) {
      fractions.setAll(
          slot -> team.contains(members[slot]) ? keptFraction(slot) : Double.POSITIVE_INFINITY);
      return team.size();
    }
    for (int index = 0; index < count; index++) {
      int slot = Arrays.binarySearch(members, changed[index]);
      fractions.set(slot, keptFraction(slot));
    }
    return count;
  }

  private double keptFraction(int slot) {
    return marginal(members[slot]) / firstMarginals[slot];
  }

  // One removal can take long on plain values. A stopped run drops its result, so any answer does.
  private double marginal(int member) {
    return !team.isIncremental() && context.shouldStop() ? 1 : team.marginal(member);
  }
}
