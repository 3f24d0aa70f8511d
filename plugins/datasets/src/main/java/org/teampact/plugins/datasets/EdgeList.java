package org.teampact.plugins.datasets;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.teampact.api.InputException;
import org.teampact.api.function.Coverage;
import org.teampact.api.model.Instance;
import org.teampact.api.model.InstanceSource;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.InputFile;
import org.teampact.api.plugin.Setting;
import org.teampact.api.plugin.Settings;
import org.teampact.plugins.datasets.Separator.Field;

/** Reads a graph in which each node is an agent who covers itself and its out-neighbours. */
final class EdgeList {
  private static final Setting<InputFile> FILE =
      Setting.file("file", "An edge a line, as in SNAP, KONECT, Matrix Market or CSV files");
  private static final Setting<Numbers> COSTS =
      Setting.numberPerAgent("costs", "One cost for all nodes, or a list by ascending id");
  private static final Setting<Boolean> DIRECTED =
      Setting.flag("directed", "Whether an edge counts one way; by default as the file declares")
          .optional();
  private static final Setting<Boolean> HEADER =
      Setting.flag("header", "Whether the first row is not an edge; detected by default")
          .optional();
  private static final Setting<String> SEPARATOR =
      Setting.choice(
              "separator",
              "What stands between fields; detected by default",
              Arrays.stream(Separator.values()).map(Separator::word).toList())
          .optional();
  // The openings of DIMACS and Pajek files, whose lines would pass for edges.
  private static final Pattern OTHER_FORMAT =
      Pattern.compile("p\\s++[a-z]++\\s++\\d++\\s++\\d++$|\\*(?i:vertices)\\b");

  private final Settings settings;
  private final InputFile file;
  private final Preamble preamble;
  private final Graph graph = new Graph();
  private @Nullable Separator separator;
  private @Nullable FirstRow first;
  private int sourceColumn;
  private int targetColumn = 1;
  private int width;
  private boolean widthsDiffer;

  private EdgeList(Settings settings) {
    this.settings = settings;
    file = settings.get(FILE);
    preamble = new Preamble(file);
    separator =
        settings
            .find(SEPARATOR)
            .map(word -> Separator.valueOf(word.toUpperCase(Locale.ROOT)))
            .orElse(null);
  }

  static Factory<InstanceSource> factory() {
    return Factory.of(
        "edge-list",
        "A graph whose nodes are agents, each covering itself and its out-neighbours",
        List.of(FILE, COSTS, DIRECTED, HEADER, SEPARATOR),
        settings -> InstanceSource.of(new EdgeList(settings).read()));
  }

  private Instance read() {
    file.forEachLine(this::readLine);
    if (first != null) {
      settle(first);
    }
    if (graph.edgeCount() == 0) {
      throw file.error(0, 0, "there is no edge. List two node ids a line");
    }
    if (graph.edgeCount() < preamble.edgeCount()) {
      settings.warn(
          FILE,
          "%s declares %s edges but lists %s. Check that it is whole"
              .formatted(file.name(), preamble.edgeCount(), graph.edgeCount()));
    }
    List<String> ids = graph.sortedIds();
    settings.expectAgents(ids.size());
    Numbers costs = settings.get(COSTS);
    Matrix sets = graph.neighbourhoods(ids, isDirected());
    Coverage coverage = new Coverage(sets, Numbers.repeat(Rational.ONE, ids.size()));
    return Instance.of(coverage.toFunction(), costs).withNames(ids);
  }

  private boolean isDirected() {
    Optional<Boolean> directed = settings.find(DIRECTED).or(preamble::directed);
    if (directed.isEmpty()) {
      settings.warn(
          FILE,
          file.name()
              + " does not say whether it is directed, so each edge counts both ways."
              + " Set directed = true or false");
    }
    return directed.orElse(false);
  }

  private void readLine(String line, int lineNumber) {
    String text = line.strip();
    if (text.isEmpty() || text.charAt(0) == '#' || text.charAt(0) == '%') {
      if (first == null) {
        preamble.read(text, lineNumber);
      }
      return;
    }
    if ("p*".indexOf(text.charAt(0)) >= 0 && OTHER_FORMAT.matcher(text).lookingAt()) {
      throw file.error(
          lineNumber,
          0,
          Excerpts.quote(text)
              + " opens a DIMACS or Pajek graph. Save it with two node ids a line");
    }
    Optional<Separator> hint = first == null ? Separator.hintedBy(line) : Optional.empty();
    if (separator == null) {
      separator = hint.or(() -> Separator.of(line)).orElseThrow(() -> inDoubt(text, lineNumber));
    }
    List<Field> fields = hint.isPresent() ? List.of() : separator.split(line, lineNumber, file);
    if (fields.isEmpty()) {
      return;
    }
    if (first != null) {
      readEdge(fields, lineNumber);
      return;
    }
    first = new FirstRow(fields.stream().map(Field::text).toList(), lineNumber);
    if (settings.find(HEADER).orElse(true)) {
      sourceColumn = first.sourceColumn();
      targetColumn = first.targetColumn();
    }
    if (preamble.isMatrixMarket()) {
      checkMatrixSize(first);
    }
  }

  private InputException inDoubt(String text, int lineNumber) {
    return file.error(
        lineNumber,
        0,
        Excerpts.quote(text) + " can be split in two ways. Set separator = space or comma");
  }

  private void readEdge(List<Field> fields, int lineNumber) {
    graph.addEdge(id(fields, sourceColumn, lineNumber), id(fields, targetColumn, lineNumber));
    if (graph.nodeCount() > Graph.MOST_NODES || graph.edgeCount() > Graph.MOST_EDGES) {
      throw file.error(
          lineNumber,
          0,
          "the graph passes the limit of %s nodes or %s edges. Use a part of it"
              .formatted(Graph.MOST_NODES, Graph.MOST_EDGES));
    }
    width = width == 0 ? fields.size() : width;
    if (fields.size() != width && !widthsDiffer) {
      widthsDiffer = true;
      settings.warn(
          FILE,
          ("line %s of %s has %s fields where earlier edges have %s. A line is read as one edge,"
                  + " so split a list of neighbours into lines, and quote an id with a separator")
              .formatted(lineNumber, file.name(), fields.size(), width));
    }
  }

  private String id(List<Field> fields, int column, int lineNumber) {
    Field field = fields.get(Math.min(column, fields.size() - 1));
    if (column >= fields.size() || field.text().isEmpty()) {
      String found = fields.stream().map(Field::text).collect(Collectors.joining(" "));
      throw file.error(
          lineNumber,
          field.column(),
          "%s has no node id in field %s. Give each edge two ids, with one separator throughout"
              .formatted(Excerpts.quote(found), column + 1));
    }
    if (first == null || !preamble.isMatrixMarket()) {
      return field.text();
    }
    long node = Graph.isNumber(field.text()) ? Long.parseLong(field.text()) : 0;
    if (node < 1 || node > first.number(0)) {
      throw file.error(
          lineNumber,
          field.column(),
          "%s is not a node from 1 to %s. Correct it or the size line"
              .formatted(Excerpts.quote(field.text()), first.number(0)));
    }
    return Long.toString(node);
  }

  private void checkMatrixSize(FirstRow size) {
    if (size.fields().size() != 3
        || size.number(0) < 0
        || size.number(0) != size.number(1)
        || size.number(2) < 0) {
      throw file.error(
          size.line(),
          0,
          size.quoted() + " is not the size of a square matrix. Write nodes, nodes and edges");
    }
    if (size.number(0) > Graph.MOST_NODES) {
      throw file.error(
          size.line(),
          1,
          "%s nodes are past the limit of %s. Use a part of the graph"
              .formatted(size.number(0), Graph.MOST_NODES));
    }
  }

  /** Takes in the first row, now that the others show what it is. */
  private void settle(FirstRow row) {
    if (preamble.isMatrixMarket()) {
      if (row.number(2) != graph.edgeCount()) {
        throw file.error(
            row.line(),
            0,
            "the size line gives %s entries, but %s follow. Check that the file is whole"
                .formatted(row.number(2), graph.edgeCount()));
      }
      for (int node = 1; node <= row.number(0); node++) {
        graph.addNode(Integer.toString(node));
      }
      return;
    }
    Optional<Boolean> header = settings.find(HEADER).or(() -> row.isHeader(graph, width));
    if (header.isEmpty()) {
      throw file.error(
          row.line(),
          0,
          row.quoted()
              + " may be an edge, or a header with the columns' names or the graph's size."
              + " Set header = true to skip it, or header = false to read it as an edge");
    }
    if (!header.get()) {
      readEdge(row.fields().stream().map(text -> new Field(text, 0)).toList(), row.line());
    }
  }
}
