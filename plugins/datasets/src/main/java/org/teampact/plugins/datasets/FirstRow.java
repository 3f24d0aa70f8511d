package org.teampact.plugins.datasets;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The first row of an edge list, which may be an edge, the columns' names or the graph's size.
 *
 * @param line its line, from 1
 */
record FirstRow(List<String> fields, int line) {
  private static final Pattern SOURCE =
      Pattern.compile("(source|src|from|tail)(node|vertex)?(id)?|(node|vertex|id)(id)?[1a]");
  private static final Pattern TARGET =
      Pattern.compile(
          "(target|dst|dest|destination|to|head)(node|vertex)?(id)?|(node|vertex|id)(id)?[2b]");

  /** Returns whether it names a column of sources and one of targets. */
  boolean namesColumns() {
    return find(SOURCE) >= 0 && find(TARGET) >= 0;
  }

  int sourceColumn() {
    return namesColumns() ? find(SOURCE) : 0;
  }

  int targetColumn() {
    return namesColumns() ? find(TARGET) : 1;
  }

  /**
   * Returns whether it is a header, or nothing if the rest of the file cannot tell.
   *
   * @param rest the edges of the other rows
   * @param restWidth the number of fields in the second row
   */
  Optional<Boolean> isHeader(Graph rest, int restWidth) {
    if (namesColumns()) {
      return Optional.of(true);
    }
    if (fields.size() < 2 || rest.edgeCount() == 0) {
      return Optional.of(false);
    }
    List<String> ids = fields.subList(0, 2);
    if (ids.stream().allMatch(Graph::isNumber)) {
      return mayBeSizes(rest, restWidth) ? Optional.empty() : Optional.of(false);
    }
    if (rest.hasOnlyNumbers()) {
      boolean words = ids.stream().allMatch(id -> id.chars().anyMatch(Character::isLetter));
      return words ? Optional.of(true) : Optional.empty();
    }
    return ids.stream().anyMatch(rest::hasNode) ? Optional.of(false) : Optional.empty();
  }

  /** Returns a field as a whole number, or -1. */
  long number(int column) {
    return column < fields.size() && Graph.isNumber(fields.get(column))
        ? Long.parseLong(fields.get(column))
        : -1;
  }

  String quoted() {
    return Excerpts.quote(String.join(" ", fields));
  }

  // Either "rows columns entries", as in Matrix Market without its banner, or "nodes edges".
  private boolean mayBeSizes(Graph rest, int restWidth) {
    return switch (fields.size()) {
      case 2 -> number(1) == rest.edgeCount() && number(0) >= rest.nodeCount();
      case 3 ->
          (number(2) == rest.edgeCount() && number(0) + number(1) >= rest.nodeCount())
              || (number(2) >= 0 && number(0) == number(1) && restWidth == 2);
      default -> false;
    };
  }

  private int find(Pattern name) {
    for (int column = 0; column < fields.size(); column++) {
      String bare = fields.get(column).toLowerCase(Locale.ROOT).replaceAll("[ _.-]", "");
      if (name.matcher(bare).matches()) {
        return column;
      }
    }
    return -1;
  }
}
