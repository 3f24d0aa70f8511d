package org.teampact.plugins.mip;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teampact.api.solver.SolverContext;

/** One run of SCIP on a program, within the limits of a context. */
final class BackEnd {
  private static final long POLL_MILLIS = 10;
  private static final int POLLS_AFTER_STOP = 40;
  // The formulations are tight already: general cuts, restarts, strong branching and neighbourhood
  // searches cost far more than they save. SCIP's own Ctrl-C handler would hide it from the host.
  private static final String PARAMETERS =
      """
      misc/catchctrlc = FALSE
      separating/maxrounds = 0
      separating/maxroundsroot = 0
      presolving/maxrestarts = 0
      branching/pscost/priority = 100000
      heuristics/alns/freq = -1
      heuristics/rens/freq = -1
      heuristics/rins/freq = -1
      heuristics/completesol/maxunknownrate = 1
      """;

  /**
   * What a run found.
   *
   * @param team whether each candidate is in the best solution, if there is one
   * @param bound on the objective: infinite if unknown, negative infinity if there is no solution
   * @param finished whether the program was solved to the end
   */
  record Answer(Optional<boolean[]> team, double bound, boolean finished) {
    static final Answer NONE = new Answer(Optional.empty(), Double.POSITIVE_INFINITY, false);
  }

  private final SolverContext context;
  private @Nullable MPSolver running;

  private BackEnd(SolverContext context) {
    this.context = context;
  }

  /**
   * Builds and solves a program on a thread of its own. Native code heeds a stop only between its
   * steps, so a run that does not answer one promptly is left to end by itself.
   */
  static Answer solve(Supplier<Program> program, SolverContext context) {
    BackEnd backEnd = new BackEnd(context);
    CompletableFuture<Answer> answer =
        CompletableFuture.supplyAsync(() -> backEnd.run(program.get()), BackEnd::startDaemon);
    for (int late = 0; late < POLLS_AFTER_STOP && !answer.isDone(); ) {
      answer.copy().completeOnTimeout(Answer.NONE, POLL_MILLIS, TimeUnit.MILLISECONDS).join();
      if (context.shouldStop() || Thread.currentThread().isInterrupted()) {
        backEnd.interrupt();
        late++;
      }
    }
    return answer.getNow(Answer.NONE);
  }

  private static void startDaemon(Runnable task) {
    Thread thread = new Thread(task, "mip back end");
    thread.setDaemon(true);
    thread.start();
  }

  private synchronized void interrupt() {
    if (running != null) {
      running.interruptSolve();
    }
  }

  private synchronized void setRunning(@Nullable MPSolver solver) {
    running = solver;
  }

  private Answer run(Program program) {
    MPSolver solver = MPSolver.createSolver("SCIP");
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      // A model is refused if its numbers overflow.
      if (!solver.loadModelFromProto(program.toProto()).isEmpty() || context.shouldStop()) {
        return Answer.NONE;
      }
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      long workPerNode = solver.numVariables();
      setLimits(solver, workPerNode);
      setRunning(solver);
      ResultStatus status = solver.solve(parameters);
      context.spend(Math.max(1, solver.nodes()) * workPerNode);
      return answer(solver, status, program.candidates());
    } finally {
      setRunning(null);
      parameters.delete();
      solver.delete();
    }
  }

  private void setLimits(MPSolver solver, long workPerNode) {
    context
        .timeLimit()
        .map(limit -> Math.max(1, limit.minus(context.elapsed()).toMillis() + 1))
        .ifPresent(solver::setTimeLimit);
    long workLeft = context.workLimit().orElse(Long.MAX_VALUE) - context.workDone();
    long nodes = workLeft / workPerNode + 1;
    if (!solver.setSolverSpecificParametersAsString(PARAMETERS + "limits/totalnodes = " + nodes)) {
      throw new IllegalStateException("SCIP refused its parameters");
    }
  }

  private static Answer answer(MPSolver solver, ResultStatus status, int candidates) {
    if (status == ResultStatus.INFEASIBLE) {
      return new Answer(Optional.empty(), Double.NEGATIVE_INFINITY, true);
    }
    if (status != ResultStatus.OPTIMAL && status != ResultStatus.FEASIBLE) {
      return Answer.NONE;
    }
    boolean[] team = new boolean[candidates];
    for (int candidate = 0; candidate < candidates; candidate++) {
      team[candidate] = solver.variable(candidate).solutionValue() > 0.5;
    }
    double bound = Math.max(solver.objective().value(), solver.objective().bestBound());
    // SCIP writes infinity as 1e20.
    return new Answer(
        Optional.of(team),
        bound < 1e19 ? bound : Double.POSITIVE_INFINITY,
        status == ResultStatus.OPTIMAL);
  }
}
