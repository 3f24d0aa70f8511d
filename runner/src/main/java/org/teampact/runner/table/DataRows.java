package org.teampact.runner.table;

import java.util.Set;
import java.util.stream.IntStream;
import org.teampact.runner.text.Warnings;

/** Decides which rows below a header are data: not totals, and no wider than the header. */
final class DataRows {
  // Labels that are hardly anything else, and words that are a total only at the foot.
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grand total", "subtotal", "sub-total", "sub total");
  private static final Set<String> TOTALS_AT_FOOT =
      Set.of(
          "sum",
          "summe",
          "gesamt",
          "gesamtergebnis",
          "somme",
          "total général",
          "totale",
          "totaal",
          "suma",
          "total general",
          "soma",
          "summa",
          "итого",
          "合計",
          "合计");
  private static final int LONGEST_LABEL = 20;

  private DataRows() {}

  static int[] below(Grid grid, int header, TableOptions options, Warnings warnings) {
    int end = grid.rowCount();
    boolean keepsTotals = Boolean.FALSE.equals(options.skipsTotals());
    int foot = footOf(grid, header);
    if (!keepsTotals && foot > header + 1 && isTotal(grid, foot, true)) {
      end = foot;
      if (options.skipsTotals() == null) {
        warnings.warn(
            grid.place(foot)
                .says(
                    "the row %s%s is left out as a total. Set input.totals = skip to confirm"
                            .formatted(
                                Place.quote(grid.firstFilled(foot)),
                                foot + 1 < grid.rowCount() ? ", with the notes below it," : "")
                        + " that, or keep if it is data"));
      }
    }
    checkWidths(grid, header, end);
    return IntStream.range(header + 1, end)
        .filter(row -> keepsTotals || isData(grid, row, options))
        .toArray();
  }

  /** Returns the last row, aside from notes of one cell below a wider table. */
  private static int footOf(Grid grid, int header) {
    int foot = grid.rowCount() - 1;
    while (foot > header
        && grid.filledCount(foot) == 1
        && grid.filledCount(header) > 1
        && !isTotal(grid, foot, true)) {
      foot--;
    }
    return foot;
  }

  private static boolean isData(Grid grid, int row, TableOptions options) {
    if (!isTotal(grid, row, false)) {
      return true;
    }
    if (options.skipsTotals() == null) {
      throw grid.place(row)
          .error(
              "the row %s may be a total or data. Set input.totals = skip to leave such rows out,"
                      .formatted(Place.quote(grid.firstFilled(row)))
                  + " or keep to read them");
    }
    return false;
  }

  private static boolean isTotal(Grid grid, int row, boolean atFoot) {
    String first = grid.firstFilled(row);
    if (first.length() > LONGEST_LABEL) {
      return false;
    }
    String label = label(first);
    if (!atFoot) {
      return TOTALS.contains(label);
    }
    // The names, and so the label, need not be in the first column.
    for (int column = 0; column < grid.width(row) && !isWord(label); column++) {
      label = label(grid.cell(row, column));
    }
    return TOTALS.contains(label) || TOTALS_AT_FOOT.contains(label);
  }

  private static boolean isWord(String label) {
    return !label.isEmpty() && Character.isLetter(label.charAt(0));
  }

  private static String label(String cell) {
    return Names.folded(cell.endsWith(":") ? cell.substring(0, cell.length() - 1) : cell);
  }

  /** A separator in an unquoted cell shifts the cells after it, and shows only as a long row. */
  private static void checkWidths(Grid grid, int header, int end) {
    if (grid.separator() == null || header + 1 >= end) {
      return;
    }
    int width = grid.width(header);
    // Some programs end every row of data, but not the header, with a separator.
    boolean padded = IntStream.range(header + 1, end).allMatch(row -> grid.width(row) > width);
    for (int row = header + 1; row < end; row++) {
      boolean harmless = padded && grid.width(row) == grid.width(header + 1);
      for (int column = width; column < grid.width(row); column++) {
        if (!harmless || !grid.isBlank(row, column)) {
          throw grid.place(row, column)
              .error(
                  ("this row has %s cells, up to %s, and the header on line %s has %s. Put quotes"
                          + " around a cell that holds the separator '%s', or set input.separator"
                          + " or input.header-row if that is not the separator or the header")
                      .formatted(
                          grid.width(row),
                          Place.quote(grid.cell(row, grid.width(row) - 1)),
                          grid.line(header),
                          width,
                          grid.separator() == '\t' ? "tab" : grid.separator()));
        }
      }
    }
  }
}
