package org.teampact.runner.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.teampact.runner.cli.Invocation;

/** Claims from a real run to its report. */
class ReproductionTest {
  private static final Path PAPER = Path.of("../configs/paper");

  @TempDir Path dir;

  @Test
  void everyExperimentOfThePaperIsValidAndDocumented() throws IOException {
    String manual = Files.readString(Path.of("../docs/paper.md"));
    try (Stream<Path> listing = Files.list(PAPER)) {
      List<Path> files = listing.toList();
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        assertThat(Invocation.of("run", file, "--dry-run").status()).as("%s", file).isZero();
        assertThat(manual).contains("`" + file.getFileName().toString().replace(".conf", "`"));
      }
    }
  }

  @Test
  void thePrintedSubadditiveConstructionBreaksItsClaim() throws IOException {
    Path file = PAPER.resolve("lower-subadditive.conf");
    Path out = dir.resolve("out");
    assertThat(Invocation.of("run", file, "--out", out).status()).isZero();

    Invocation asPrinted = Invocation.of("run", file, "--out", out, "--set", "claims.0.where=null");
    assertThat(asPrinted.status()).isEqualTo(1);
    assertThat(asPrinted.out()).contains("broken in 5", "3.687 against 4 at n = 25");

    Matcher command =
        Pattern.compile("--trial (\\w+)").matcher(Files.readString(out.resolve("report.html")));
    assertThat(command.find()).isTrue();
    assertThat(Invocation.of("run", out, "--trial", command.group(1), "--json").json().toString())
        .contains("\"agents\":25,", "\"low\":3.68");
  }

  @Test
  void theManualsExampleHolds() throws IOException {
    String manual = Files.readString(Path.of("../docs/reports.md"));
    String example = manual.split("```hocon", -1)[1].split("```", -1)[0];
    Path file = Files.writeString(dir.resolve("example.conf"), example);

    Invocation run = Invocation.of("run", file, "--out", dir.resolve("out"));
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.out()).contains("holds:");
  }
}
