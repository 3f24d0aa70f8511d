package outsider;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.teampact.api.function.Team;
import org.teampact.api.model.Objective;
import org.teampact.api.model.Problem;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.Plugin;
import org.teampact.api.solver.Solution;
import org.teampact.api.solver.Solver;
import org.teampact.api.solver.SolverContext;

/** A drop-in for the cluster test. On a worker, its solver also lets the test steer the run. */
public final class OutsidePlugin implements Plugin {
  /** Names a folder where each process signs in, and waits for a second one. */
  public static final String MEETING = "OUTSIDER_MEETING";

  /** Names a link that one process makes to its id midway, before it hangs. */
  public static final String VICTIM = "OUTSIDER_VICTIM";

  private static final int MIDWAY = 20;

  private final AtomicInteger solves = new AtomicInteger();

  @Override
  public List<Factory<Objective>> objectives() {
    Objective thrift = outcome -> outcome.value() - 2 * outcome.cost();
    return List.of(Factory.of("thrift", "Value less twice the cost", thrift));
  }

  @Override
  public List<Factory<Solver>> solvers() {
    Solver lottery = this::drawOneAgent;
    return List.of(Factory.of("lottery", "One agent at random", lottery));
  }

  private Solution drawOneAgent(Problem problem, SolverContext context) {
    try {
      obeyTheTest();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
    Team team = Team.EMPTY.with(context.random(0).nextInt(problem.instance().listedAgentCount()));
    return Solution.of(problem.admits(problem.instance().contract(team)) ? team : Team.EMPTY)
        .withNote("sees Spark: " + sees("org.apache.spark.SparkConf"));
  }

  private void obeyTheTest() throws IOException, InterruptedException {
    String pid = Long.toString(ProcessHandle.current().pid());
    if (System.getenv(MEETING) != null) {
      Path meeting = Path.of(System.getenv(MEETING));
      Files.writeString(meeting.resolve(pid), "");
      while (count(meeting) < 2) {
        Thread.sleep(50);
      }
    }
    if (System.getenv(VICTIM) != null && solves.incrementAndGet() == MIDWAY) {
      try {
        Files.createSymbolicLink(Path.of(System.getenv(VICTIM)), Path.of(pid));
      } catch (FileAlreadyExistsException theOtherIsTheVictim) {
        return;
      }
      Thread.sleep(Long.MAX_VALUE);
    }
  }

  private static long count(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.count();
    }
  }

  private static boolean sees(String name) {
    try {
      Class.forName(name, false, OutsidePlugin.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException hidden) {
      return false;
    }
  }
}
