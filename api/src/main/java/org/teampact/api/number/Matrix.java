package org.teampact.api.number;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An immutable sparse matrix in compressed rows; an absent entry is 0. A family of sets is a matrix
 * of ones. To walk a row:
 *
 * <pre>{@code
 * for (int entry = m.rowStart(row); entry < m.rowEnd(row); entry++) {
 *   use(m.column(entry), m.values().get(entry));
 * }
 * }</pre>
 */
public final class Matrix {
  private final int[] rowStarts;
  private final int[] columns;
  private final Numbers values;
  private final int columnCount;
  private final List<String> names;

  private Matrix(
      int[] rowStarts, int[] columns, Numbers values, int columnCount, List<String> names) {
    this.rowStarts = rowStarts;
    this.columns = columns;
    this.values = values;
    this.columnCount = columnCount;
    this.names = names;
  }

  /**
   * Returns a matrix from its compressed rows.
   *
   * @param rowStarts each row's first entry, then the number of entries
   * @param columns each entry's column: distinct within a row, in any order
   * @param values each entry's number
   * @param columnCount the number of columns
   */
  public static Matrix of(int[] rowStarts, int[] columns, Numbers values, int columnCount) {
    if (rowStarts[0] != 0
        || rowStarts[rowStarts.length - 1] != columns.length
        || values.size() != columns.length) {
      throw new IllegalArgumentException("row starts, columns and values disagree in length");
    }
    int[] lastRow = new int[columnCount];
    for (int row = 1; row < rowStarts.length; row++) {
      if (rowStarts[row] < rowStarts[row - 1]) {
        throw new IllegalArgumentException("row starts must not decrease");
      }
      for (int entry = rowStarts[row - 1]; entry < rowStarts[row]; entry++) {
        if (lastRow[columns[entry]] == row) {
          throw new IllegalArgumentException("row " + (row - 1) + " repeats a column");
        }
        lastRow[columns[entry]] = row;
      }
    }
    return new Matrix(rowStarts.clone(), columns.clone(), values, columnCount, List.of());
  }

  /** Returns the matrix with these equally long rows, leaving out their zeros. */
  public static Matrix ofRows(List<Numbers> rows) {
    int width = rows.isEmpty() ? 0 : rows.get(0).size();
    int[] starts = new int[rows.size() + 1];
    IntStream.Builder columns = IntStream.builder();
    Numbers.Builder values = Numbers.builder();
    int row = 0;
    for (Numbers numbers : rows) {
      if (numbers.size() != width) {
        throw new IllegalArgumentException("row " + row + " differs in length from the first");
      }
      starts[row + 1] = starts[row];
      for (int column = 0; column < width; column++) {
        Rational value = numbers.exact(column);
        if (value.signum() != 0) {
          columns.add(column);
          values.add(value);
          starts[row + 1]++;
        }
      }
      row++;
    }
    return new Matrix(starts, columns.build().toArray(), values.build(), width, List.of());
  }

  /** Returns a matrix of ones with a row per set; a repeated element counts once. */
  public static Matrix ofSets(int[][] sets, int elementCount) {
    int[] starts = new int[sets.length + 1];
    int[] columns = new int[Arrays.stream(sets).mapToInt(set -> set.length).sum()];
    int[] lastRow = new int[elementCount];
    int entries = 0;
    for (int row = 1; row <= sets.length; row++) {
      for (int element : sets[row - 1]) {
        if (lastRow[element] != row) {
          lastRow[element] = row;
          columns[entries++] = element;
        }
      }
      starts[row] = entries;
    }
    Numbers ones = Numbers.repeat(Rational.ONE, entries);
    return new Matrix(starts, Arrays.copyOf(columns, entries), ones, elementCount, List.of());
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return rowStarts.length - 1;
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return columnCount;
  }

  /** Returns the number of stored entries. */
  public int entryCount() {
    return columns.length;
  }

  /** Returns the index of a row's first entry. */
  public int rowStart(int row) {
    return rowStarts[row];
  }

  /** Returns the index after a row's last entry. */
  public int rowEnd(int row) {
    return rowStarts[row + 1];
  }

  /** Returns an entry's column. */
  public int column(int entry) {
    return columns[entry];
  }

  /** Returns the entries' numbers, by entry index. */
  public Numbers values() {
    return values;
  }

  /** Returns the columns' names; unnamed columns are "1", "2" and so on. */
  public List<String> columnNames() {
    return names.isEmpty()
        ? IntStream.rangeClosed(1, columnCount).mapToObj(Integer::toString).toList()
        : names;
  }

  /** Returns this matrix with a name for each column. */
  public Matrix withColumnNames(List<String> columnNames) {
    if (columnNames.size() != columnCount) {
      throw new IllegalArgumentException(
          columnNames.size() + " names for " + columnCount + " columns");
    }
    return new Matrix(rowStarts, columns, values, columnCount, List.copyOf(columnNames));
  }

  /** Returns this matrix with other numbers in its entries, given by entry index. */
  public Matrix withValues(Numbers entries) {
    if (entries.size() != columns.length) {
      throw new IllegalArgumentException(
          entries.size() + " numbers for " + columns.length + " entries");
    }
    return new Matrix(rowStarts, columns, entries, columnCount, names);
  }

  /** Returns each entry multiplied by a factor. */
  public Matrix times(Rational factor) {
    return new Matrix(rowStarts, columns, values.times(factor), columnCount, names);
  }

  /** Returns the transpose, with each row's columns ascending. */
  public Matrix transposed() {
    int[] starts = new int[columnCount + 1];
    for (int column : columns) {
      starts[column + 1]++;
    }
    for (int column = 0; column < columnCount; column++) {
      starts[column + 1] += starts[column];
    }
    int[] next = starts.clone();
    int[] rows = new int[columns.length];
    int[] source = new int[columns.length];
    for (int row = 0; row < rowCount(); row++) {
      for (int entry = rowStart(row); entry < rowEnd(row); entry++) {
        int target = next[columns[entry]]++;
        rows[target] = row;
        source[target] = entry;
      }
    }
    return new Matrix(starts, rows, values.select(source), rowCount(), List.of());
  }
}
