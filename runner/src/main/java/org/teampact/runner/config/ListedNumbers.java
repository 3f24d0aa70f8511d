package org.teampact.runner.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.plugin.NamedNumbers;
import org.teampact.api.plugin.Setting;
import org.teampact.runner.table.HeaderClues;
import org.teampact.runner.table.NameIndex;
import org.teampact.runner.table.Names;
import org.teampact.runner.table.Place;
import org.teampact.runner.table.Table;
import org.teampact.runner.text.Warnings;

/** Numbers by name, from an object or from two columns of a table. */
record ListedNumbers(NameIndex index, Numbers numbers, Place place, Warnings warnings)
    implements NamedNumbers {
  private static final int MOST_SHOWN = 5;

  static ListedNumbers inline(Node node, Setting<?> setting, Warnings warnings) {
    SortedMap<String, Node> leaves = leaves(node, "an object, { name = number, ... }");
    List<Node> entries = List.copyOf(leaves.values());
    NameIndex index =
        new NameIndex(
            leaves.keySet().stream().map(Names::clean).toList(),
            Tables.commonOptions(node.configuration()).exactNames(),
            position -> entries.get(position).place());
    return new ListedNumbers(index, Scalars.numbers(entries, setting), node.place(), warnings);
  }

  static ListedNumbers fromFile(Node node, Setting<?> setting, Warnings warnings) {
    List<String> roles = List.of("key", "column");
    if (!node.isObject()) {
      throw node.expected(
          "{ file = \"table.csv\", key = names' column, column = numbers' column }");
    }
    Tables.pathOf(node, roles);
    List<String> columns = roles.stream().map(role -> node.require(role).text()).toList();
    Table table = Tables.open(node, roles, HeaderClues.of(columns, List.of()), warnings);
    return new ListedNumbers(
        table.names(table.column(columns.get(0))),
        Tables.numbers(table, table.column(columns.get(1)), setting, warnings),
        new Place(table.file()),
        warnings);
  }

  /**
   * Returns an object's values by key. HOCON nests node.js = 2, so nested keys are joined again.
   */
  static SortedMap<String, Node> leaves(Node node, String form) {
    SortedMap<String, Node> leaves = new TreeMap<>();
    for (Map.Entry<String, Node> member : node.members(form).entrySet()) {
      Map<String, Node> below =
          member.getValue().isObject()
              ? leaves(member.getValue(), form).entrySet().stream()
                  .collect(
                      Collectors.toMap(
                          leaf -> member.getKey() + "." + leaf.getKey(), Map.Entry::getValue))
              : Map.of(member.getKey(), member.getValue());
      below.forEach(
          (name, leaf) -> {
            if (leaves.put(name, leaf) != null) {
              throw leaf.error("this key is given both with and without quotes. Keep one");
            }
          });
    }
    return leaves;
  }

  @Override
  public List<String> names() {
    return index.names();
  }

  @Override
  public Numbers forNames(List<String> wanted) {
    int[] positions = new int[wanted.size()];
    double[] rounded = new double[wanted.size()];
    List<String> unlisted = new ArrayList<>();
    for (int at = 0; at < positions.length; at++) {
      positions[at] = index.find(wanted.get(at));
      if (positions[at] == NameIndex.AMBIGUOUS) {
        throw place.error(
            Place.quote(wanted.get(at))
                + " is like several names here, in other case or spacing. Spell it as one of them");
      } else if (positions[at] == NameIndex.ABSENT) {
        unlisted.add(wanted.get(at));
      } else {
        rounded[at] = numbers.get(positions[at]);
      }
    }
    if (!unlisted.isEmpty()) {
      warnings.warn(
          place.says(
              "%s of %s names %s not listed here, and so %s as 0: %s%s"
                  .formatted(
                      unlisted.size(),
                      wanted.size(),
                      unlisted.size() == 1 ? "is" : "are",
                      unlisted.size() == 1 ? "counts" : "count",
                      unlisted.stream()
                          .limit(MOST_SHOWN)
                          .map(Place::quote)
                          .collect(Collectors.joining(", ")),
                      unlisted.size() > MOST_SHOWN ? ", ..." : "")));
    }
    // The result must not hold on to this object, whose index of names can be large.
    Numbers listed = numbers;
    return Numbers.lazy(
        rounded, at -> positions[at] < 0 ? Rational.ZERO : listed.exact(positions[at]));
  }
}
