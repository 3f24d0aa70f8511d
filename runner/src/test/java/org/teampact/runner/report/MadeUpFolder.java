package org.teampact.runner.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teampact.runner.store.Axis;
import org.teampact.runner.store.Ratio;

/** A results folder with whatever trials a test needs, such as no real solver would give. */
final class MadeUpFolder {
  private static final ObjectMapper JSON = new ObjectMapper();

  final List<Map<String, Object>> trials = new ArrayList<>();
  final Map<String, Object> manifest = new HashMap<>();
  private final Path path;
  private final List<String> solvers;

  MadeUpFolder(Path path, List<Axis> axes, int repetitions, String... solverLabels) {
    this.path = path;
    solvers = List.of(solverLabels);
    int points = axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
    manifest.putAll(Map.of("formatVersion", 1, "experiment", "id", "title", "T", "axes", axes));
    manifest.putAll(Map.of("description", "", "solvers", solvers, "repetitions", repetitions));
    manifest.putAll(Map.of("ratios", true, "gaps", List.of("a-b"), "settings", Map.of()));
    manifest.put("trials", points * repetitions * solvers.size());
    manifest.put(
        "provenance",
        Map.of(
            "software", List.of(),
            "file", "/lab/my sweep.conf",
            "workingFolder", "/lab",
            "overrides", List.of("seed=2"),
            "configurations", List.of(),
            "inputs", List.of()));
  }

  static Ratio ratio(double low, double high) {
    return Ratio.of(low, high, 1, 1);
  }

  /** Adds a trial, and returns its fields for the test to change. */
  Map<String, Object> add(Map<String, ?> parameters, int repetition, int solver, double score) {
    Map<String, Object> trial = new HashMap<>();
    trial.putAll(Map.of("trial", "t" + trials.size(), "parameters", parameters, "status", "ok"));
    trial.putAll(Map.of("repetition", repetition, "solverIndex", solver, "score", score));
    trial.putAll(Map.of("solver", solvers.get(solver), "objective", "welfare", "agents", 16));
    trial.putAll(Map.of("teamSize", 2, "seconds", 0.5, "queries", Map.of("value", 7)));
    trial.putAll(Map.of("ratio", ratio(1, 1), "ratioAgainst", "welfare"));
    trial.put("gaps", Map.of("a-b", ratio(repetition, repetition)));
    trials.add(trial);
    return trial;
  }

  static void fail(Map<String, Object> trial, String message) {
    List.of("score", "teamSize", "seconds", "queries", "ratio", "gaps").forEach(trial::remove);
    trial.putAll(Map.of("status", "failed", "error", message));
  }

  Path save(String configuration) throws IOException {
    Files.createDirectories(path);
    JSON.writeValue(path.resolve("manifest.json").toFile(), manifest);
    Files.writeString(path.resolve("experiment.conf"), configuration);
    try (var out = Files.newBufferedWriter(path.resolve("results.jsonl"))) {
      for (Map<String, Object> trial : trials) {
        out.write(JSON.writeValueAsString(trial) + "\n");
      }
    }
    return path;
  }

  String read(String file) throws IOException {
    return Files.readString(path.resolve(file));
  }

  List<Map<String, String>> csv(String file) throws IOException {
    try (var reader = CsvReader.builder().ofNamedCsvRecord(read(file))) {
      return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    }
  }
}
