package org.teampact.runner.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.teampact.runner.experiment.Folders.assertRefused;
import static org.teampact.runner.experiment.Folders.fill;
import static org.teampact.runner.experiment.Folders.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teampact.runner.cli.Invocation;

class SweepTest {
  private static final String PAIR =
      "instance { function { type = additive, values = [4, 2] }, costs = [1, 1] }\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from = 0.1, to = 0.4, step = 0.1                          | 0.1, 0.2, 0.3, 0.4
          from = 0, to = 1, count = 4                               | 0, 1/3, 2/3, 1
          from = 5, to = 50, factor = 2                             | 5, 10, 20, 40
          from = 1, to = 100, count = 5, scale = log                | 1, 3.16228, 10, 31.6228, 100
          from = 1, to = 4, count = 6, scale = log, round = true    | 1, 2, 3, 4
          from = 1e-3, to = 1, count = 4, scale = log               | 0.001, 0.01, 0.1, 1
          from = 1, to = 1099511627776, count = 3, scale = log      | 1, 1048576, 1099511627776
          """)
  void aDryRunShowsARangesExactValues(String range, String values) throws IOException {
    Path file =
        write(folder, "a.conf", PAIR + "sweep = [{ path = constraints.0.b, " + range + " }]");
    Invocation dry = Invocation.of("run", file, "--dry-run", "--out", folder.resolve("out"));
    assertThat(dry.out()).contains("constraints.0.b  " + values + "\n");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          sweep = [{ path = instance.reward, values = [1, 2, -3] }]            | instance.reward = -3
          sweep = [{ path = instance.rewrd, values = [1, 2] }]                 | 'reward'
          sweep = [{ path = objective, values = [welfare, utilty] }]           | 'utility'
          sweep = [{ path = seed, value = [1] }]                               | 'values'
          sweep = [{ path = seed }]                                            | no values
          sweep = [{ path = seed, values = [] }]                               | at least one
          sweep = [seed]                                                       | an object
          sweep = [{ path = instance.reward, values = [0.5, 1/2] }]            | twice
          sweep = [{ path = seed, values = [1] }, { path = seed, values = [2] }] | swept twice
          sweep = [{ path = seed, values = [1], from = 1 }]                    | Keep one
          sweep = [{ path = seed, from = 1, to = 3 }]                          | exactly one
          sweep = [{ path = seed, from = 3, to = 1, step = 1 }]                | above its start
          sweep = [{ path = seed, from = 0, to = 8, factor = 2 }]              | above 0
          sweep = [{ path = seed, from = 1, to = 1e30, step = 1 }]             | the limit is
          sweep = [{ path = seed, from = 1, to = 1e30, factor = 1.0001 }]      | scale = log
          sweep = [{ path = variables.unused, values = [1, 2] }]               | changes no trial
          sweep = [{ path = repetitions, values = [1, 2] }]                    | same at every point
          sweep = [{ path = ratios, values = [true, false] }]                  | every point or at none
          sweep = [{ path = solvers, values = [[auto], [auto, exhaustive]] }]  | the same number
          sweep = [{ path = solvers.0, values = [auto, symmetric-xos] }]       | does not apply
          repetitions = 100000000, solvers = [auto, exhaustive]                | limit of
          repetitions = 0                                                      | at least 1
          solvers = []                                                         | no solver
          gaps = [welfare, utility]                                            | not a pair
          gaps = [[welfare, utility], welfare-utility]                         | twice
          ratios = true, optimum { solver = symmetric-xos }                    | does not apply
          executor = nowhere                                                   | no executor
          """)
  void aWrongPointIsRefusedBeforeAnyTrial(String settings, String words) throws IOException {
    Path out = folder.resolve("out");
    assertRefused(
        Invocation.of("run", write(folder, "a.conf", PAIR + settings), "--out", out), words);
    assertThat(out).doesNotExist();
  }

  @Test
  void aLimitIsSweptExactly() throws IOException {
    // The two agents need shares of 1/4 and 1/2.
    String sweep = "sweep = [{ path = constraints.0.b, values = [0.749999999999999999999, 3/4] }]";
    assertThat(fill(folder.resolve("out"), PAIR + sweep))
        .extracting(line -> line.get("welfare").asDouble())
        .containsExactly(3.0, 4.0);
  }

  @Test
  void variablesAndWholePluginsCanBeSwept() throws IOException {
    List<JsonNode> lines =
        fill(
            folder.resolve("out"),
            """
            variables.top = 4
            instance { function { type = additive, values = [${variables.top}, 2] }, costs = 1 }
            sweep = [
              { path = variables.top, values = [4, 10] }
              { path = objective, values = [value, { type = welfare }] }
            ]
            """);
    assertThat(lines)
        .extracting(line -> line.get("score").asDouble())
        .containsExactly(6.0, 4.0, 12.0, 10.0);
  }

  @Test
  void everyShippedExperimentIsValid() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../configs/experiments"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".conf")))
          .hasSizeGreaterThan(1)
          .allSatisfy(file -> assertThat(Invocation.of("run", file, "--dry-run").err()).isEmpty());
    }
  }
}
