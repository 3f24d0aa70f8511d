package org.teampact.runner.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.teampact.runner.store.Provenance.Input;

/** Tells an experiment that extends a stored one from another experiment. */
final class Differences {
  private Differences() {}

  /** Returns why not every stored trial is a trial of the wanted experiment, if so. */
  static Optional<String> between(Manifest stored, Manifest wanted) {
    return inSettings(stored, wanted)
        .or(() -> inGrid(stored, wanted))
        .or(() -> inFiles(stored.provenance().inputs(), wanted.provenance().inputs()));
  }

  private static Optional<String> inSettings(Manifest stored, Manifest wanted) {
    Set<String> keys = new TreeSet<>(stored.settings().keySet());
    wanted.settings().keySet().stream()
        .filter(key -> !key.startsWith("solvers."))
        .forEach(keys::add);
    keys.removeIf(key -> Objects.equals(stored.settings().get(key), wanted.settings().get(key)));
    return keys.isEmpty()
        ? Optional.empty()
        : Optional.of("it differs in " + String.join(", ", keys));
  }

  private static Optional<String> inGrid(Manifest stored, Manifest wanted) {
    Map<String, Set<String>> values = valuesByPath(wanted);
    if (!values.keySet().equals(valuesByPath(stored).keySet())) {
      String paths = stored.axes().stream().map(Axis::path).collect(Collectors.joining(", "));
      return Optional.of("it sweeps " + (paths.isEmpty() ? "nothing" : paths));
    }
    for (Axis axis : stored.axes()) {
      for (Axis.Value value : axis.values()) {
        if (!values.getOrDefault(axis.path(), Set.of()).contains(value.key())) {
          return Optional.of("its sweep also has " + axis.path() + " = " + value.text());
        }
      }
    }
    return stored.repetitions() > wanted.repetitions()
        ? Optional.of("it has " + stored.repetitions() + " repetitions")
        : Optional.empty();
  }

  private static Map<String, Set<String>> valuesByPath(Manifest manifest) {
    Map<String, Set<String>> values = new HashMap<>();
    for (Axis axis : manifest.axes()) {
      values.put(
          axis.path(), axis.values().stream().map(Axis.Value::key).collect(Collectors.toSet()));
    }
    return values;
  }

  /** A file may have moved since, as long as its contents are the same. */
  private static Optional<String> inFiles(List<Input> stored, List<Input> wanted) {
    Map<String, String> byPath =
        wanted.stream().collect(Collectors.toMap(Input::path, Input::sha256));
    Set<String> contents = Set.copyOf(byPath.values());
    return stored.stream()
        .filter(
            input ->
                byPath.containsKey(input.path())
                    ? !input.sha256().equals(byPath.get(input.path()))
                    : !contents.contains(input.sha256()))
        .findFirst()
        .map(input -> "its input file " + input.path() + " had other contents");
  }
}
