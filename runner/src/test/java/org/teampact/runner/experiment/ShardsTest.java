package org.teampact.runner.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.teampact.runner.experiment.Folders.SMALL;
import static org.teampact.runner.experiment.Folders.assertRefused;
import static org.teampact.runner.experiment.Folders.fill;
import static org.teampact.runner.experiment.Folders.plan;
import static org.teampact.runner.experiment.Folders.untimed;
import static org.teampact.runner.experiment.Folders.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.teampact.runner.cli.Invocation;
import org.teampact.runner.store.Shard;
import org.teampact.runner.store.TrialGrid;

class ShardsTest {
  @TempDir Path folder;

  private Path shard(String text, int index, int count) throws IOException {
    Path out = Files.createTempDirectory(folder, "shard");
    fill(plan(write(folder, "a.conf", text), new Shard(index, count)), out, 1);
    return out;
  }

  @Test
  void shardsDivideEveryGridEvenly() {
    for (int repetitions = 1; repetitions <= 25; repetitions++) {
      for (int solvers = 1; solvers <= 4; solvers++) {
        TrialGrid grid = new TrialGrid(List.of(), repetitions, solvers);
        for (int count = 1; count <= 9; count++) {
          int[] sizes = new int[count];
          for (int position = 0; position < grid.size(); position++) {
            sizes[Shard.holding(position, grid, count).index() - 1]++;
          }
          for (int index = 1; index <= count; index++) {
            assertThat(sizes[index - 1])
                .isEqualTo(new Shard(index, count).shareOf(grid.size()))
                .isBetween(grid.size() / count, grid.size() / count + 1);
          }
        }
      }
    }
  }

  @Test
  void aShardDoesNotFallInStepWithAnAxis() {
    TrialGrid grid = new TrialGrid(List.of(), 400, 1);
    assertThat(
            IntStream.range(0, 400).filter(at -> new Shard(1, 4).holds(at, grid)).map(at -> at % 4))
        .contains(0, 1, 2, 3);
  }

  @Test
  void mergedShardsAreTheUnshardedRun() throws IOException {
    Path file = write(folder, "a.conf", SMALL);
    Path whole = folder.resolve("whole");
    Path merged = folder.resolve("merged");
    Path first = folder.resolve("first");
    assertThat(Invocation.of("run", file, "--out", whole).status()).isZero();
    assertThat(Invocation.of("run", file, "--out", first, "--shard", "1/5").out())
        .contains("Shard 1/5", "5 trials");
    Invocation merge =
        Invocation.of(
            "merge",
            shard(SMALL, 5, 5),
            shard(SMALL, 2, 5),
            first,
            shard(SMALL, 2, 5),
            shard(SMALL, 4, 5),
            first,
            shard(SMALL, 3, 5),
            "--out",
            merged);
    assertThat(merge.status()).as(merge.err()).isZero();
    assertThat(untimed(merged)).hasSize(24).isEqualTo(untimed(whole));
    for (String name : List.of("manifest.json", "experiment.conf", "tables/summary-score.tex")) {
      assertThat(merged.resolve(name)).hasSameTextualContentAs(whole.resolve(name));
    }
    assertRefused(Invocation.of("run", file, "--out", first, "--shard", "2/5"), "for shard 1/5");
    assertRefused(Invocation.of("merge", whole, "--out", first), "for shard 1/5");
  }

  @Test
  void missingAndUnfinishedShardsAreNamedAndCanFollowLater() throws IOException {
    Path merged = folder.resolve("merged");
    Path cut = shard(SMALL, 3, 4);
    Path results = cut.resolve("results.jsonl");
    List<String> lines = Files.readAllLines(results);
    Files.writeString(
        results, lines.get(0).replace("\"ok\"", "\"failed\",\"error\":\"lost\"") + "\n");
    Invocation partial = Invocation.of("merge", shard(SMALL, 1, 4), cut, "--out", merged);
    assertThat(partial.status()).isEqualTo(1);
    assertThat(partial.err())
        .contains("lacks 17 trials", "Missing shards: 2/4, 4/4.", "Unfinished shards: 3/4.");

    Invocation rest =
        Invocation.of(
            "merge",
            cut,
            shard(SMALL, 2, 4),
            shard(SMALL, 3, 4),
            shard(SMALL, 4, 4),
            "--out",
            merged);
    assertThat(rest.status()).as(rest.err()).isZero();
    assertThat(untimed(merged)).isEqualTo(fill(folder.resolve("whole"), SMALL));
  }

  @ParameterizedTest
  @ValueSource(strings = {"seed = 2", "repetitions = 4", "solvers += auto"})
  void aShardOfAnotherExperimentIsRefused(String change) throws IOException {
    Path odd = shard(SMALL + change, 2, 2);
    Path merged = folder.resolve("merged");
    assertRefused(
        Invocation.of("merge", shard(SMALL, 1, 2), odd, "--out", merged),
        odd + ": this is of another experiment");
    assertThat(merged).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/4", "5/4", "1", "a/b", "1/0"})
  void aWrongShardIsRefused(String shard) throws IOException {
    Path file = write(folder, "a.conf", SMALL);
    assertRefused(Invocation.of("run", file, "--dry-run", "--shard", shard), "from 1 to n");
  }
}
