package org.teampact.runner.experiment;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.teampact.api.function.Team;
import org.teampact.api.model.InstanceSource;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.Plugin;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.Solver;
import org.teampact.api.solver.SolverContext;

/** Parts that throw, hang, lie or prove little. */
final class Misbehaving implements Plugin {
  final AtomicBoolean isSpinning = new AtomicBoolean(true);
  final AtomicInteger weakSolves = new AtomicInteger();
  final CountDownLatch waiting = new CountDownLatch(1);

  @Override
  public List<Factory<Solver>> solvers() {
    Solution nobody = Solution.of(Team.EMPTY);
    Solution first = Solution.of(Team.EMPTY.with(0));
    return List.of(
        solver("nobody", (problem, context) -> nobody),
        solver("first", (problem, context) -> first),
        solver("liar", (problem, context) -> nobody.provedOptimal()),
        solver(
            "weak",
            (problem, context) -> {
              weakSolves.incrementAndGet();
              return first.withUpperBound(6);
            }),
        solver(
            "flaky",
            (problem, context) -> {
              throw new IllegalStateException("out of order");
            }),
        solver(
            "spinning",
            (problem, context) -> {
              while (isSpinning.get()) {
                Thread.onSpinWait();
              }
              return nobody;
            }),
        solver("patient", (problem, context) -> waitForStop(context)));
  }

  private Solution waitForStop(SolverContext context) {
    waiting.countDown();
    while (!context.shouldStop()) {
      LockSupport.parkNanos(1_000_000);
    }
    return Solution.of(Team.EMPTY);
  }

  @Override
  public List<Factory<InstanceSource>> instanceSources() {
    InstanceSource broken =
        random -> {
          throw new ArithmeticException("no luck");
        };
    return List.of(Factory.of("broken", "Throws", broken));
  }

  private static Factory<Solver> solver(String name, Solver solver) {
    return Factory.of(name, "For tests", solver);
  }
}
