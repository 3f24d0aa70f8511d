package org.teampact.runner.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.teampact.api.InputException;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.runner.text.Suggestions;
import org.teampact.runner.text.Warnings;

/**
 * A file's header and rows of data; rows and columns count from 0. A column is interpreted when it
 * is first asked for, so whatever stands in the others does no harm. Thread-safe.
 */
public final class Table {
  /** What to do about a data file in an unknown encoding. */
  public static final String ENCODING_REMEDY =
      "save the file as UTF-8, or name its encoding, as in input.encoding = windows-1250";

  private static final Set<String> SPREADSHEET_ERRORS =
      Set.of("#N/A #REF! #VALUE! #NAME? #DIV/0! #NUM! #NULL! #SPILL! #CALC! #ERROR!".split(" "));

  private record Reading(Object value, List<String> doubts) {}

  private record ReadingKey(Class<?> type, Object columns) {}

  private final Grid grid;
  private final TableOptions options;
  private final int header;
  private final int[] rows;
  private final List<String> doubts;
  private final Map<String, List<Integer>> columnsByName = new HashMap<>();
  private final Map<ReadingKey, Reading> readings = new HashMap<>();

  private Table(Grid grid, TableOptions options, int header, int[] rows, List<String> doubts) {
    this.grid = grid;
    this.options = options;
    this.header = header;
    this.rows = rows;
    this.doubts = List.copyOf(doubts);
    for (int column : namedColumns()) {
      columnsByName
          .computeIfAbsent(Names.folded(heading(column)), name -> new ArrayList<>())
          .add(column);
    }
  }

  static Table parse(String file, byte[] bytes, TableOptions options, HeaderClues clues) {
    if (TextDecoder.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new Place(file)
          .error("this is an old .xls workbook, or one with a password. Save it as .xlsx or CSV");
    }
    List<String> doubts = new ArrayList<>();
    Grid grid;
    if (TextDecoder.startsWith(bytes, 'P', 'K', 3, 4)) {
      grid = Workbook.parse(file, bytes, options.sheet(), doubts::add);
    } else {
      String text =
          TextDecoder.decode(file, bytes, options.encoding(), ENCODING_REMEDY, doubts::add);
      grid = DelimitedText.parse(file, text, options, clues);
    }
    if (grid.rowCount() == 0) {
      throw new Place(grid.file())
          .error("the table is empty. It needs a header, and then rows." + orOtherSheet(grid));
    }
    int header = clues.headerOf(grid, options.headerRow());
    if (options.headerRow() > 0 && grid.line(header) != options.headerRow()) {
      throw Place.of(grid.file(), options.headerRow(), 0)
          .error("header-row names this line, but no row starts here. Count lines from 1");
    }
    int[] rows = DataRows.below(grid, header, options, doubts::add);
    return new Table(grid, options, header, rows, doubts);
  }

  static String errorFlaw(String error) {
    return "the cell holds the error " + Place.quote(error) + ". Correct it in the spreadsheet";
  }

  private static String orOtherSheet(Grid grid) {
    return grid.otherSheets().isEmpty()
        ? ""
        : " If the table is on another sheet, such as %s, name it with input.sheet."
            .formatted(Place.quote(grid.otherSheets().get(0)));
  }

  List<String> doubts() {
    return doubts;
  }

  /** Returns what the user decided about this table. */
  public TableOptions options() {
    return options;
  }

  /** Returns the file as messages name it. */
  public String file() {
    return grid.file();
  }

  /** Returns the number of rows of data. */
  public int rowCount() {
    return rows.length;
  }

  /** Returns the columns that have a heading. */
  public List<Integer> namedColumns() {
    return IntStream.range(0, grid.width(header))
        .filter(column -> !grid.isBlank(header, column))
        .boxed()
        .toList();
  }

  /** Returns a column's name as the header spells it. */
  public String heading(int column) {
    return Names.clean(grid.cell(header, column));
  }

  /** Returns whether a column has this name, in any case or spacing. */
  public boolean has(String name) {
    return columnsByName.containsKey(Names.folded(name));
  }

  /** Returns the one column with this name; among several, the one that is spelt so. */
  public int column(String name) {
    List<Integer> alike = columnsByName.get(Names.folded(name));
    if (alike == null) {
      List<String> known = namedColumns().stream().map(this::heading).toList();
      throw missing(name, Suggestions.remedy(name, known));
    }
    List<Integer> same = alike.stream().filter(column -> heading(column).equals(name)).toList();
    if (alike.size() > 1 && same.size() != 1) {
      throw grid.place(header, alike.get(1))
          .error("two columns are named " + Place.quote(name) + ". Rename one of them");
    }
    return (alike.size() > 1 ? same : alike).get(0);
  }

  /** Returns the failure for a column that is not there, with a remedy in whole sentences. */
  public InputException missing(String name, String remedy) {
    String elsewhere = orOtherSheet(grid);
    if (grid.separator() != null && grid.width(header) == 1) {
      elsewhere =
          " If this line is not read as it should be, set input.separator or input.header-row.";
    }
    return headerPlace()
        .error(
            "there is no column %s in this header. %s%s"
                .formatted(Place.quote(name), remedy, elsewhere));
  }

  /** Returns the failure for a table without rows, with a remedy in whole sentences. */
  public InputException withoutRows(String remedy) {
    return headerPlace().error("no rows follow this header. " + remedy + orOtherSheet(grid));
  }

  /** Returns the header's place. */
  public Place headerPlace() {
    return grid.place(header);
  }

  /** Returns a cell's place, with its column's name. */
  public Place place(int row, int column) {
    return new Place(grid.place(rows[row], column).text() + " (" + heading(column) + ")");
  }

  /** Returns a cell's trimmed text; a workbook's error or date is refused. */
  public String cell(int row, int column) {
    String flaw = grid.flaw(rows[row], column);
    if (flaw != null) {
      throw place(row, column).error(flaw);
    }
    String text = grid.cell(rows[row], column);
    if (text.startsWith("#") && SPREADSHEET_ERRORS.contains(text)) {
      throw place(row, column).error(errorFlaw(text));
    }
    // ="007" is how exports keep a spreadsheet from turning text into a number.
    boolean guarded = text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"");
    return guarded ? text.substring(2, text.length() - 1) : text;
  }

  /** Returns a column's cells as clean text, blank ones included. */
  public List<String> texts(int column) {
    return IntStream.range(0, rows.length).mapToObj(row -> Names.clean(cell(row, column))).toList();
  }

  /** Returns a cell as a name, which must not be blank. */
  public String name(int row, int column) {
    String name = Names.clean(cell(row, column));
    if (name.isEmpty()) {
      throw place(row, column).error("the cell is empty. Fill in a name, or remove the row");
    }
    return name;
  }

  /** Returns a column of distinct names. */
  public NameIndex names(int column) {
    return once(
        NameIndex.class,
        column,
        message -> {},
        unused ->
            new NameIndex(
                IntStream.range(0, rows.length).mapToObj(row -> name(row, column)).toList(),
                options.exactNames(),
                row -> place(row, column)));
  }

  /** Returns a column's numbers, of either sign. */
  public Numbers numbers(int column, Warnings warnings) {
    return once(
        Numbers.class, column, warnings, heard -> NumberColumn.of(this, column).read(heard));
  }

  /** Returns a column of lists as a matrix of ones, with a named column for each item. */
  public Matrix sets(int column, Warnings warnings) {
    return once(Matrix.class, column, warnings, heard -> new ListColumn(this, column).sets(heard));
  }

  /** Returns a column of equally long lists of numbers, row after row. */
  public Numbers numberLists(int column, Warnings warnings) {
    return once(
        Numbers.class,
        List.of(column),
        warnings,
        heard -> new ListColumn(this, column).numbers(heard));
  }

  /** Returns whether a workbook holds a cell as a number, rather than as text. */
  boolean isNumber(int row, int column) {
    return grid.isNumber(rows[row], column);
  }

  /** Returns a cell whatever its flaws, for a look at a column that may never be used. */
  String peek(int row, int column) {
    return grid.cell(rows[row], column);
  }

  boolean isSeparatedBy(char separator) {
    return Character.valueOf(separator).equals(grid.separator());
  }

  /** Interprets something once, and repeats its warnings to each who asks for it. */
  synchronized <T> T once(
      Class<T> type, Object columns, Warnings warnings, Function<Warnings, T> reader) {
    ReadingKey key = new ReadingKey(type, columns);
    Reading reading = readings.get(key);
    if (reading == null) {
      List<String> heard = new ArrayList<>();
      reading = new Reading(reader.apply(heard::add), heard);
      readings.put(key, reading);
    }
    reading.doubts().forEach(warnings::warn);
    return type.cast(reading.value());
  }
}
