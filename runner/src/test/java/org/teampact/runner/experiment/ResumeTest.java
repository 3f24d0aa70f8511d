package org.teampact.runner.experiment;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.teampact.runner.experiment.Folders.SMALL;
import static org.teampact.runner.experiment.Folders.assertRefused;
import static org.teampact.runner.experiment.Folders.contents;
import static org.teampact.runner.experiment.Folders.fill;
import static org.teampact.runner.experiment.Folders.plan;
import static org.teampact.runner.experiment.Folders.untimed;
import static org.teampact.runner.experiment.Folders.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teampact.runner.cli.Invocation;
import org.teampact.runner.cli.Main;

@Timeout(300)
class ResumeTest {
  private final List<Process> children = new ArrayList<>();
  @TempDir Path folder;
  private Path out;
  private Path results;

  @BeforeEach
  void name() {
    out = folder.resolve("out");
    results = out.resolve("results.jsonl");
  }

  @AfterEach
  void endChildren() throws InterruptedException {
    for (Process child : children) {
      child.destroyForcibly().waitFor();
    }
  }

  private Process start(Path file, String... wrapper) throws IOException {
    List<String> command = new ArrayList<>(List.of(wrapper));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("run", file.toString(), "--out", out.toString(), "--threads", "2"));
    Process child =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    children.add(child);
    return child;
  }

  private void awaitMoreResults(Process child) throws IOException, InterruptedException {
    long wanted = results.toFile().length() + 20_000;
    while (results.toFile().length() < wanted) {
      assertThat(child.isAlive()).as(log()).isTrue();
      Thread.sleep(5);
    }
  }

  private String log() throws IOException {
    return Files.readString(folder.resolve("log"));
  }

  private List<String> wholeLines() throws IOException {
    String text = Files.readString(results);
    return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
  }

  private void assertResumes(Path file, int trials) throws IOException {
    List<String> before = wholeLines();
    assertThat(before).hasSizeBetween(1, trials - 1);
    Invocation resumed = Invocation.of("run", file, "--out", out);
    assertThat(resumed.status()).as(resumed.err()).isZero();
    assertThat(wholeLines()).hasSize(trials).containsAll(before);
    assertThat(untimed(out)).isEqualTo(fill(plan(file, null), folder.resolve("whole"), 1));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRunThatIsKilledAndThenInterruptedResumes() throws Exception {
    Path file = write(folder, "a.conf", SMALL + "repetitions = 400");
    Process killed = start(file);
    awaitMoreResults(killed);
    signal("STOP", killed);
    assertRefused(Invocation.of("run", file, "--out", out), "another run is using");
    killed.destroyForcibly().waitFor();

    Process interrupted = start(file);
    awaitMoreResults(interrupted);
    interrupted.destroy();
    assertThat(interrupted.waitFor()).isNotZero();
    assertThat(log()).contains("already has", "The same command resumes");
    assertResumes(file, 3200);
  }

  private static void signal(String name, Process child) throws Exception {
    String command = "kill -" + name + " " + child.pid();
    assertThat(new ProcessBuilder("sh", "-c", command).start().waitFor()).isZero();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRunThatFillsTheDiskSaysSoAndResumes() throws Exception {
    Path file = write(folder, "a.conf", SMALL + "repetitions = 20");
    // Past this limit on a file's size a write is cut short and fails, as on a full disk.
    Process full = start(file, "sh", "-c", "ulimit -f 40 && exec \"$@\"", "sh");
    assertThat(full.waitFor()).isEqualTo(1);
    assertThat(log()).contains("could not be written", "resumes").doesNotContain("Exception");
    assertResumes(file, 160);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"formatVersion\":1,\"trial\":\"8", "{\"trial\":\n", "\0\0\0\0", ""})
  void aTornLastLineIsCutOff(String torn) throws IOException {
    List<JsonNode> whole = fill(out, SMALL);
    List<String> kept = wholeLines().subList(3, 10);
    Files.writeString(results, String.join("\n", kept) + "\n" + torn);
    assertThat(fill(out, SMALL)).isEqualTo(whole);
    assertThat(wholeLines()).containsAll(kept);
  }

  @Test
  void linesThatWereCopiedInTwiceCountOnce() throws IOException {
    List<JsonNode> whole = fill(out, SMALL);
    Files.write(results, wholeLines().subList(2, 5), APPEND);
    assertThat(fill(out, SMALL)).isEqualTo(whole);
  }

  private void assertLeftAlone(Path file, String... words) throws IOException {
    Map<Path, String> before = contents(out);
    assertRefused(Invocation.of("run", file, "--out", out), words);
    assertThat(contents(out)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ratios = true         | ratios = true, seed = 2      | differs in seed
          ratios = true         | ''                           | differs in ratios
          exhaustive, best-agent | best-agent, exhaustive      | differs in solvers.0
          repetitions = 3       | repetitions = 2              | 3 repetitions
          [4, 6]                | [4, 5]                       | instance.agents = 6
          constraints.0.b       | instance.reward              | it sweeps
          """)
  void anotherExperimentsFolderIsRefused(String old, String changed, String words)
      throws IOException {
    fill(out, SMALL);
    assertLeftAlone(write(folder, "b.conf", SMALL.replace(old, changed)), words);
  }

  @Test
  void aChangeThatShowsOnlyAtSomePointsIsRefused() throws IOException {
    String text =
        """
        variables.x = 4
        instance { type = random-additive, agents = ${variables.x}, reward = 4 }
        sweep = [{ path = variables.x, values = [4, 5] }]
        """;
    fill(out, text);
    String changed = text.replace("reward = 4", "reward = ${variables.x}");
    assertLeftAlone(write(folder, "b.conf", changed), "had other settings");
  }

  @Test
  void aChangedDataFileIsRefused() throws IOException {
    write(folder, "team.csv", "cost,worth\n1,4\n");
    fill(
        out, "instance { agents = team.csv, function { type = additive, values.column = worth } }");
    write(folder, "team.csv", "cost,worth\n1,5\n");
    assertLeftAlone(folder.resolve("case.conf"), "team.csv had other contents");
  }

  @Test
  void aDamagedLineAmongTheResultsIsNamed() throws IOException {
    fill(out, SMALL);
    List<String> lines = new ArrayList<>(wholeLines());
    lines.set(4, "{oops");
    Files.write(results, lines);
    assertLeftAlone(folder.resolve("case.conf"), "results.jsonl, line 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          results.csv   | mine                 | other files
          manifest.json | {"name": "app"}      | cannot be read
          manifest.json | {"formatVersion": 1} | cannot be read
          manifest.json | {"formatVersion": 2} | newer Teampact
          """)
  void aFolderWithSomethingElseIsRefused(String name, String text, String words)
      throws IOException {
    write(Files.createDirectory(out), name, text);
    assertLeftAlone(write(folder, "a.conf", SMALL), words);
  }
}
