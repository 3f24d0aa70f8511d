package org.teampact.plugins.search.submodular;

import java.util.function.BiConsumer;
import org.teampact.api.model.Problem;
import org.teampact.api.solver.SolverContext;
import org.teampact.plugins.search.core.Allowance;
import org.teampact.plugins.search.core.Incumbent;
import org.teampact.plugins.search.core.Workers;

/** Runs methods as a solver would. */
final class Runs {
  private Runs() {}

  static Incumbent of(
      BiConsumer<Incumbent, Allowance> method,
      Problem problem,
      SolverContext.Builder context,
      double gap) {
    Incumbent incumbent = new Incumbent(problem, context.build(), gap);
    Allowance allowance = Allowance.of(incumbent);
    method.accept(incumbent, allowance);
    allowance.settle();
    return incumbent;
  }

  /** Searches the tree with no heuristic, in rounds so short that it is often put down. */
  static void treeAlone(Incumbent incumbent, Allowance allowance) {
    Tree tree = new Tree(Pool.of(incumbent), incumbent, allowance);
    while (!tree.isExhausted() && !allowance.isSpent()) {
      Workers.run(incumbent, allowance, 300, tree.deal(2));
      tree.collect(incumbent);
    }
  }
}
