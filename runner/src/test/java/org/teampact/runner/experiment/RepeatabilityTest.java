package org.teampact.runner.experiment;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.teampact.runner.experiment.Folders.SMALL;
import static org.teampact.runner.experiment.Folders.assertRefused;
import static org.teampact.runner.experiment.Folders.fill;
import static org.teampact.runner.experiment.Folders.plan;
import static org.teampact.runner.experiment.Folders.untimed;
import static org.teampact.runner.experiment.Folders.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.teampact.runner.cli.Invocation;

class RepeatabilityTest {
  @TempDir Path folder;

  @Test
  void twoThreadsGiveWhatOneGives() throws IOException {
    String randomised = "solvers += { type = xos-approx, demand = sampled-distorted-greedy }\n";
    Path file = write(folder, "a.conf", SMALL + randomised + "repetitions = 10");
    List<JsonNode> one = fill(plan(file, null), folder.resolve("one"), 1);
    assertThat(one).hasSize(120).extracting(line -> line.get("trial")).doesNotHaveDuplicates();
    assertThat(one).extracting(line -> line.get("status").asText()).containsOnly("ok");
    assertThat(fill(plan(file, null), folder.resolve("two"), 2)).isEqualTo(one);
  }

  @Test
  void anExtendedExperimentKeepsItsTrialsAndRunsOnlyTheNewOnes() throws IOException {
    Path out = folder.resolve("out");
    fill(out, SMALL);
    List<String> before = Files.readAllLines(out.resolve("results.jsonl"));
    String extended =
        SMALL.replace("[4, 6]", "[6, 5, 4]")
            + "repetitions = 4, solvers += auto, title = Larger, trial-limit = 1m, executor = local";
    assertThat(fill(out, extended)).hasSize(72).isEqualTo(fill(folder.resolve("fresh"), extended));
    assertThat(Files.readAllLines(out.resolve("results.jsonl"))).containsAll(before);
  }

  @Test
  void onlyTheInstancesDescriptionAndTheRepetitionChangeTheInstance() throws IOException {
    List<JsonNode> lines =
        fill(
            folder.resolve("out"),
            """
            instance { type = random-additive, agents = 5 }
            constraints = []
            objective = value
            solvers = [exhaustive, auto]
            sweep = [
              { path = constraints, values = [[], [{ type = b-feasible, b = 1000 }]] }
              { path = instance.reward, values = [1, 2] }
            ]
            repetitions = 3
            """);
    var valuesByInstance =
        lines.stream()
            .collect(
                groupingBy(
                    line -> line.get("instance"),
                    mapping(line -> line.get("value").asDouble(), toSet())));
    assertThat(valuesByInstance.values()).hasSize(6).allMatch(values -> values.size() == 1);
    assertThat(valuesByInstance.values()).doesNotHaveDuplicates();
    assertThat(lines.get(6).get("value").asDouble())
        .isEqualTo(2 * lines.get(0).get("value").asDouble());
  }

  @Test
  void aTrialRunsAloneFromTheFileAndSolveMeetsItsInstance() throws IOException {
    JsonNode stored = fill(folder.resolve("out"), SMALL).get(22);
    Path file = folder.resolve("case.conf");
    String id = stored.get("trial").asText();
    assertThat(untimed(Invocation.of("run", file, "--trial", id, "--json").json()))
        .isEqualTo(stored);
    assertThat(Invocation.of("run", file, "--trial", id).out())
        .contains("instance.agents = 6, constraints.0.b = 1, repetition 3", "ratio  1");
    JsonNode solved =
        Invocation.of("solve", file, "--json", "--set", "seed=" + stored.get("seed")).json();
    assertThat(solved.get("team")).isNotEmpty().isEqualTo(stored.get("team"));
    assertRefused(Invocation.of("run", file, "--trial", id, "--set", "seed=2"), "no trial");
  }

  @Test
  void aTrialRunsAloneFromAMovedFolderWhenTheOriginalsAreGone() throws IOException {
    Path data = write(folder, "team.csv", "name,cost,worth\nada,1,4\nbo,1,3\n");
    Path part = write(folder, "part.conf", "instance.function.values.column = worth");
    Path file =
        write(
            folder,
            "a.conf",
            """
            include "part.conf"
            variables.reward = 1
            instance { agents = "team.csv", function.type = additive, reward = ${variables.reward} }
            sweep = [{ path = variables.reward, values = [1, 10] }]
            """);
    Invocation run =
        Invocation.of("run", file, "--set", "objective=value", "--out", folder.resolve("out"));
    assertThat(run.status()).as(run.err()).isZero();
    for (Path original : List.of(data, part, file)) {
      Files.delete(original);
    }
    Path moved = Files.move(folder.resolve("out"), folder.resolve("moved"));
    JsonNode stored = untimed(moved).get(1);
    assertThat(stored.get("score").asDouble()).isEqualTo(70);
    for (Path source : List.of(moved, moved.resolve("experiment.conf"))) {
      Invocation alone =
          Invocation.of("run", source, "--trial", stored.get("trial").asText(), "--json");
      assertThat(untimed(alone.json())).isEqualTo(stored);
    }
  }

  @Test
  void severalFilesEachGetAFolderAndABrokenClaimShowsInTheStatus() throws IOException {
    String base = "instance { type = additive-gap, agents = 4 }, gaps = [welfare-utility]\n";
    String claim = "claims = [{ text = Small, measure = gaps.welfare-utility, at-most = %s }]";
    Path holds = write(folder, "holds.conf", base + claim.formatted(4));
    Path broken = write(folder, "broken.conf", base + claim.formatted(2));
    Path out = folder.resolve("out");
    Invocation both = Invocation.of("run", broken, holds, "--out", out, "--json");
    assertThat(both.status()).as(both.err()).isEqualTo(1);
    assertThat(both.out().lines())
        .satisfiesExactly(
            first -> assertThat(first).contains("\"claimsHold\":false"),
            second -> assertThat(second).contains("\"claimsHold\":true"));
    assertThat(out.resolve("holds/report.html")).isNotEmptyFile();
    assertThat(out.resolve("broken/summary.csv")).isNotEmptyFile();
  }
}
