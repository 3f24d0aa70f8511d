package org.teampact.runner.report.page;

import java.util.ArrayList;
import java.util.List;
import org.teampact.runner.text.TextTable;

/** Rows of text under headings, for a page, a paper or a terminal. */
public final class Table {
  private final String kinds;
  private final List<String> headings;
  private final List<List<String>> rows = new ArrayList<>();

  /**
   * Starts a table.
   *
   * @param kinds a letter per column: {@code l} for text, {@code r} for numbers, {@code c} for a
   *     command and {@code v} for a verdict, which a page colours by its first word
   */
  public Table(String kinds, List<String> headings) {
    this.kinds = kinds;
    this.headings = List.copyOf(headings);
  }

  /** Adds a row with a cell for each column. */
  public Table row(List<String> cells) {
    if (cells.size() != kinds.length()) {
      throw new IllegalArgumentException("expected " + kinds.length() + " cells: " + cells);
    }
    rows.add(List.copyOf(cells));
    return this;
  }

  /** Adds a row with a cell for each column. */
  public Table row(String... cells) {
    return row(List.of(cells));
  }

  /** Returns whether there are no rows. */
  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.size();
  }

  /** Returns aligned columns for a terminal. */
  public String text() {
    TextTable text = new TextTable(kinds).row(headings.toArray(String[]::new));
    rows.forEach(row -> text.row(row.toArray(String[]::new)));
    return text.render();
  }

  /** Returns a LaTeX {@code tabular} with the rules of the booktabs package. */
  public String latex() {
    StringBuilder latex = new StringBuilder();
    latex.append("\\begin{tabular}{").append(kinds.replaceAll("[^r]", "l")).append("}\n");
    latex.append("\\toprule\n").append(Latex.row(headings)).append("\\midrule\n");
    rows.forEach(row -> latex.append(Latex.row(row)));
    return latex.append("\\bottomrule\n\\end{tabular}\n").toString();
  }

  String kinds() {
    return kinds;
  }

  List<String> headings() {
    return headings;
  }

  List<List<String>> rows() {
    return rows;
  }
}
