package org.teampact.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's solvers with the demand oracles and welfare solvers of other plugins. */
class PaperSolversTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "random-additive, '', 187.52",
    "random-xos, '', 187.52",
    "random-coverage, '', 467.79",
    "random-coverage, demand = distorted-greedy, 467.79",
    "random-additive, demand = roi-greedy, 467.79"
  })
  void theDemandOracleSetsTheGuarantee(String source, String demand, double factor)
      throws IOException {
    JsonNode result =
        solve(
                "instance { type = " + source + ", agents = 1500, team = 1000 }",
                "solvers = [{ type = xos-approx, gamma = 0.5, " + demand + " }]")
            .json();
    assertThat(result.get("guarantee").asDouble()).isCloseTo(2 * factor, within(0.02));
    assertThat(result.get("teamSize").asInt()).isGreaterThan(1);
    assertThat(result.at("/queries/demand").asInt()).isPositive();
  }

  @Test
  void aDemandOracleThatDoesNotApplyIsRefused() throws IOException {
    Invocation refused =
        solve(
            "instance { type = random-xos, agents = 50 }",
            "solvers = [{ type = xos-approx, demand = roi-greedy }]");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("demand oracle", "submodular");
  }

  @Test
  void theGapProcedureSplitsAnyNumberOfIdenticalAgents() throws IOException {
    JsonNode result =
        solve(
                "instance { type = additive-gap, agents = 1000000000000000000 }",
                "objective = utility",
                "solvers = [{ type = submodular-gap, welfare-solver = symmetric-submodular }]")
            .json();
    assertThat(result.get("teamSize").asLong()).isEqualTo(500_000_000_000_000_000L);
    assertThat(result.get("guarantee").asDouble()).isEqualTo(5);
  }

  private Invocation solve(String... lines) throws IOException {
    Path file = Files.writeString(folder.resolve("problem.conf"), String.join("\n", lines));
    return Invocation.of("solve", file, "--json", "--time-limit", "600s");
  }
}
