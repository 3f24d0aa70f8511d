package org.teampact.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, with JMH's log on standard error, and prints a row per function. */
public final class StateTable {
  private StateTable() {}

  /** Takes JMH's own options. */
  public static void main(String[] arguments) throws CommandLineOptionException, RunnerException {
    Options options =
        new OptionsBuilder()
            .parent(new CommandLineOptions(arguments))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .build();
    var log = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL);
    Map<String, List<RunResult>> rows = new LinkedHashMap<>();
    for (RunResult result : new Runner(options, log).run()) {
      rows.computeIfAbsent(result.getParams().getParam("function"), first -> new ArrayList<>())
          .add(result);
    }
    List<RunResult> columns = rows.values().iterator().next();
    System.out.print("| Function |");
    columns.forEach(result -> print(" `%s`, ns |", result.getPrimaryResult().getLabel()));
    System.out.println(
        " Most bytes allocated by a call |\n|---|--:|" + "--:|".repeat(columns.size()));
    rows.forEach(
        (function, results) -> {
          print("| %s |", function);
          results.forEach(result -> print(" %.1f |", result.getPrimaryResult().getScore()));
          print(" %.0f |%n", results.stream().mapToDouble(StateTable::bytes).max().orElseThrow());
        });
  }

  private static double bytes(RunResult result) {
    return Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
        .getScore();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object value) {
    System.out.printf(Locale.ROOT, format, value);
  }
}
