package org.teampact.runner.cli;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teampact.runner.config.Configuration;
import picocli.CommandLine.Option;

/** The flags that override a file's objective, limits, solver and time. */
final class ProblemOptions {
  @Option(
      names = "--objective",
      paramLabel = "NAME",
      order = 100,
      description = "What to maximise: welfare, utility, value or a plugin's.")
  private @Nullable String objective;

  @Option(
      names = "--budget",
      paramLabel = "b",
      order = 101,
      description = "The largest total share, such as 0.4 or 1/3.")
  private @Nullable String budget;

  @Option(
      names = "--transfer",
      paramLabel = "B",
      order = 102,
      description = "The largest total payment.")
  private @Nullable String transfer;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      order = 103,
      description = "The solver, with the settings that the file gives it, if any.")
  private @Nullable String solver;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      order = 104,
      description = "The time for each solve, such as 500ms, 30s or 5m.")
  private @Nullable String timeLimit;

  Configuration applyTo(Configuration original) {
    Configuration configuration = original;
    if (objective != null) {
      configuration = configuration.withOverride("objective=" + objective);
    }
    if (budget != null) {
      configuration = configuration.withBudget(budget);
    }
    if (transfer != null) {
      configuration = configuration.withTransfer(transfer);
    }
    if (solver != null) {
      configuration = withSolver(configuration, solver);
    }
    return timeLimit == null
        ? configuration
        : configuration.withOverride("time-limit=" + timeLimit);
  }

  static Configuration withSolver(Configuration configuration, String name) {
    if (configuration.tree().root().get("solvers") instanceof ConfigList listed) {
      for (ConfigValue entry : listed) {
        if (entry instanceof ConfigObject settings
            && name.equals(settings.unwrapped().get("type"))) {
          return configuration.with("solvers", ConfigValueFactory.fromIterable(List.of(entry)));
        }
      }
    }
    return configuration.withOverride("solvers=[" + name + "]");
  }
}
