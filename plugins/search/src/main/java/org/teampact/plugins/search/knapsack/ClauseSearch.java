package org.teampact.plugins.search.knapsack;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.teampact.api.function.Clauses;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.model.Problem;
import org.teampact.plugins.search.core.Allowance;
import org.teampact.plugins.search.core.Division;
import org.teampact.plugins.search.core.Incumbent;

/**
 * The knapsack method: exact for an additive or explicit XOS function under a linear objective and
 * any constraints. Every team belongs to the clause that values it most, so the clauses' knapsacks
 * are searched until none can beat the incumbent. The first team and bound take expected linear
 * time in the clauses' entries; a proof can take exponential time.
 */
public final class ClauseSearch {
  private ClauseSearch() {}

  /** Returns why the method does not apply to a problem, if so. */
  public static Optional<String> whyNot(Problem problem) {
    boolean hasClauses =
        problem.instance().unscaledFunction().structures().stream()
            .anyMatch(Clauses.class::isInstance);
    if (!hasClauses && !problem.instance().is(FunctionClass.ADDITIVE)) {
      return Optional.of("it needs an additive function, or an XOS one with explicit clauses");
    }
    return problem.objective().linear().isPresent()
        ? Optional.empty()
        : Optional.of("it needs a linear objective, such as welfare, utility or value");
  }

  /** Searches until the incumbent is closed, calling on a heuristic if that is slow. */
  public static void run(
      Incumbent incumbent, Allowance allowance, BiConsumer<Incumbent, Allowance> heuristic) {
    Optional<ClauseTable> table = ClauseTable.of(incumbent, allowance);
    // Where the knapsack is the whole problem, no heuristic keeps up with it.
    boolean isPlain =
        table.filter(ClauseTable::isAdditive).filter(ClauseTable::isAnonymous).isPresent();
    table
        .flatMap(clauses -> divide(clauses, incumbent, allowance))
        .ifPresent(
            parts ->
                parts.search(incumbent, allowance, isPlain ? Division.NO_HEURISTIC : heuristic));
  }

  private static Optional<Division> divide(
      ClauseTable table, Incumbent incumbent, Allowance allowance) {
    Knapsack first = survey(table, 0, incumbent, allowance);
    double[] bounds = new double[table.byClause().rowCount()];
    bounds[0] = first.bound();
    for (int clause = 1; clause < bounds.length; clause++) {
      if (allowance.isSpent()) {
        return Optional.empty();
      }
      bounds[clause] = survey(table, clause, incumbent, allowance).bound();
    }
    // The others are made again when their turn comes, which for most it never does.
    return Optional.of(
        new Division(
            bounds,
            clause -> clause == 0 ? first : new Knapsack(table, clause, incumbent, allowance)));
  }

  private static Knapsack survey(
      ClauseTable table, int clause, Incumbent incumbent, Allowance allowance) {
    Knapsack knapsack = new Knapsack(table, clause, incumbent, allowance);
    if (knapsack.bound() > incumbent.cutoff()) {
      knapsack.offerGreedyTeam(incumbent, allowance);
    }
    return knapsack;
  }
}
