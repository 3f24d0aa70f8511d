package org.teampact.runner.report.claim;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.teampact.api.InputException;
import org.teampact.runner.config.Configuration;
import org.teampact.runner.report.measure.Measure;
import org.teampact.runner.store.Axis;
import org.teampact.runner.store.Manifest;
import org.teampact.runner.store.TrialGrid;
import org.teampact.runner.table.Place;
import org.teampact.runner.text.Suggestions;

/** Reads the list {@code claims} of an experiment's file. */
public final class Claims {
  private static final List<String> KEYS =
      List.of("text", "measure", "solver", "where", "at-most", "at-least", "trials");
  private static final String EXAMPLE = "{ text = \"Within 5\", measure = ratio, at-most = 5 }";

  private final Configuration configuration;
  private final Manifest manifest;
  private final ConfigObject entry;
  private final String path;

  private Claims(Configuration configuration, Manifest manifest, ConfigObject entry, String path) {
    this.configuration = configuration;
    this.manifest = manifest;
    this.entry = entry;
    this.path = path;
  }

  /**
   * Returns an experiment's claims. A run calls this before its first trial.
   *
   * @throws InputException if one is malformed, or names what the experiment does not have
   */
  public static List<Claim> read(Configuration configuration, Manifest manifest) {
    if (!configuration.tree().hasPath("claims")) {
      return List.of();
    }
    ConfigValue given = configuration.tree().getValue("claims");
    List<Claim> claims = new ArrayList<>();
    for (ConfigValue value : given instanceof ConfigList list ? list : List.of(given)) {
      String path = "claims." + claims.size();
      if (!(value instanceof ConfigObject entry)) {
        throw configuration.error(
            value,
            "%s is %s. Write a claim as %s"
                .formatted(path, Place.quote(Configuration.render(value)), EXAMPLE));
      }
      claims.add(new Claims(configuration, manifest, entry, path).claim());
    }
    return claims;
  }

  private Claim claim() {
    for (String key : new TreeSet<>(entry.keySet())) {
      if (!KEYS.contains(key)) {
        throw error(key, "this key is unknown. " + Suggestions.remedy(key, KEYS));
      }
    }
    boolean isUpper = find("at-most").isPresent();
    if (isUpper == find("at-least").isPresent()) {
      throw configuration.error(
          entry, path + " needs either at-most or at-least. For both limits write two claims");
    }
    Measure measure = measure();
    String key = isUpper ? "at-most" : "at-least";
    String trials = find("trials").orElse("every");
    if (!List.of("every", "some").contains(trials)) {
      throw error("trials", "found " + Place.quote(trials) + ". Write every or some");
    }
    return new Claim(
        require("text"),
        measure,
        solver(measure),
        conditions(),
        isUpper,
        require(key),
        formula(key, measure),
        trials.equals("every"));
  }

  private Measure measure() {
    String name = require("measure");
    List<Measure> measures = Measure.allOf(manifest);
    for (Measure measure : measures) {
      if (measure.name().equals(name)) {
        return measure;
      }
    }
    String remedy = Suggestions.remedy(name, measures.stream().map(Measure::name).toList());
    if (name.equals("ratio")) {
      remedy = "Add ratios = true";
    } else if (name.startsWith("gap") && manifest.gaps().isEmpty()) {
      remedy = "Add gaps = [[welfare, utility]], say, and measure gaps.welfare-utility";
    }
    throw error("measure", "the trials have no " + Place.quote(name) + ". " + remedy);
  }

  private Optional<String> solver(Measure measure) {
    Optional<String> solver = find("solver");
    if (solver.isEmpty()) {
      return solver;
    }
    if (measure.isGap()) {
      throw error("solver", "a gap belongs to the instance, not to a solver. Remove this key");
    }
    Stream<String> swept =
        manifest.axes().stream()
            .filter(axis -> axis.path().matches("solvers(\\.\\d+(\\.type)?)?"))
            .flatMap(axis -> axis.values().stream().map(Axis.Value::text));
    List<String> labels = Stream.concat(manifest.solvers().stream(), swept).toList();
    if (labels.stream().noneMatch(label -> Claim.names(solver.get(), label))) {
      throw error(
          "solver",
          "the experiment has no solver %s. %s"
              .formatted(Place.quote(solver.get()), Suggestions.remedy(solver.get(), labels)));
    }
    return solver;
  }

  private List<Condition> conditions() {
    if (!entry.toConfig().hasPath("where")) {
      return List.of();
    }
    if (!(entry.get("where") instanceof ConfigObject block)) {
      throw error("where", "name a swept setting and its value, as in { objective = value }");
    }
    TrialGrid grid = TrialGrid.of(manifest);
    return block.toConfig().entrySet().stream()
        .map(given -> condition(grid, given.getKey(), given.getValue()))
        .sorted(Comparator.comparingInt(Condition::axis))
        .toList();
  }

  private Condition condition(TrialGrid grid, String key, ConfigValue value) {
    String swept = String.join(".", ConfigUtil.splitPath(key));
    List<String> paths = grid.axes().stream().map(Axis::path).toList();
    int axis = paths.indexOf(swept);
    if (axis < 0) {
      throw error(
          "where", Place.quote(swept) + " is not swept. " + Suggestions.remedy(swept, paths));
    }
    String typed = value.unwrapped() instanceof String text ? text : Configuration.render(value);
    List<String> values = grid.axes().get(axis).values().stream().map(Axis.Value::text).toList();
    if (!values.contains(typed)) {
      throw error(
          "where",
          "the sweep of %s has no value written %s. %s"
              .formatted(swept, Place.quote(typed), Suggestions.remedy(typed, values)));
    }
    return new Condition(grid, axis, values.indexOf(typed));
  }

  private Formula formula(String key, Measure measure) {
    String text = require(key);
    if (measure.isGap() && text.contains("guarantee")) {
      throw error(key, "a gap belongs to no solver, so it has no guarantee. Use a number or n");
    }
    try {
      return FormulaReader.parse(text);
    } catch (IllegalArgumentException unreadable) {
      throw error(
          key,
          "%s cannot be read: %s. %s"
              .formatted(Place.quote(text), unreadable.getMessage(), FormulaReader.GRAMMAR));
    }
  }

  private Optional<String> find(String key) {
    ConfigValue value = entry.get(key);
    if (value == null || value.valueType() == ConfigValueType.NULL) {
      return Optional.empty();
    }
    if (value instanceof ConfigObject || value instanceof ConfigList) {
      throw error(key, "found " + Place.quote(Configuration.render(value)) + ". Give one value");
    }
    return Optional.of(entry.toConfig().getString(key));
  }

  private String require(String key) {
    return find(key)
        .orElseThrow(
            () ->
                configuration.error(
                    entry, "%s has no '%s'. Write a claim as %s".formatted(path, key, EXAMPLE)));
  }

  private InputException error(String key, String message) {
    return configuration.error(entry.getOrDefault(key, entry), path + "." + key + ": " + message);
  }
}
