package org.teampact.runner.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.teampact.api.InputException;
import org.teampact.runner.text.Suggestions;
import org.teampact.runner.text.Warnings;

/** Reads a sheet of an xlsx workbook. No other class names the libraries, so they load late. */
final class Workbook {
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private Workbook() {}

  static Grid parse(String file, byte[] bytes, @Nullable String sheetName, Warnings warnings) {
    try {
      checkUnpackedSize(file, bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        List<Sheet> sheets = book.getSheets().toList();
        Sheet sheet = choose(file, sheets, sheetName);
        String label = sheets.size() == 1 ? file : file + ", sheet " + Place.quote(sheet.getName());
        Grid grid = read(sheet, label, warnings);
        if (sheetName == null) {
          grid.setOtherSheets(
              sheets.stream()
                  .map(Sheet::getName)
                  .filter(name -> !name.equals(sheet.getName()))
                  .toList());
        }
        return grid;
      }
    } catch (InputException explained) {
      throw explained;
    } catch (IOException | RuntimeException damaged) {
      // The library reports a malformed part with whatever exception its parsing meets.
      InputException failure =
          new Place(file)
              .error(
                  "this is not an ordinary .xlsx workbook, or it is damaged. Save it as CSV, or as"
                      + " .xlsx that is not Strict Open XML");
      failure.initCause(damaged);
      throw failure;
    }
  }

  /** Unpacks every part to count it, since the sizes that an archive declares can be wrong. */
  private static void checkUnpackedSize(String file, byte[] bytes) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      int left = InputLimits.FILE_BYTES;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream part = zip.getInputStream(entry)) {
          left -= TextDecoder.unpackedSize(file, part, entry.getSize() > left ? 0 : left);
        }
      }
    }
  }

  private static Sheet choose(String file, List<Sheet> sheets, @Nullable String name) {
    List<String> names = new ArrayList<>();
    for (Sheet sheet : sheets) {
      boolean hidden =
          sheet.getVisibility() == SheetVisibility.HIDDEN
              || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
      if (name == null ? !hidden : Names.folded(name).equals(Names.folded(sheet.getName()))) {
        return sheet;
      }
      names.add(sheet.getName());
    }
    throw new Place(file)
        .error(
            name == null
                ? "the workbook has no visible sheet. Name one with input.sheet"
                : "there is no sheet "
                    + Place.quote(name)
                    + ". "
                    + Suggestions.remedy(name, names));
  }

  private static Grid read(Sheet sheet, String label, Warnings warnings) throws IOException {
    Grid grid = new Grid(label, null);
    boolean warned = false;
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
        Row row = rows.next();
        int before = grid.rowCount();
        // Formatting alone can stretch a row over thousands of cells.
        int width = row.getCellCount();
        while (width > 0 && isEmpty(row.getCell(width - 1))) {
          width--;
        }
        for (int column = 0; column < width; column++) {
          add(row.getCell(column), grid);
        }
        grid.endRow(row.getRowNum());
        if (row.isHidden() && grid.rowCount() > before && !warned) {
          warned = true;
          warnings.warn(
              grid.place(before)
                  .says(
                      "hidden rows, such as this, are read too. Delete those that should not be"));
        }
      }
    }
    return grid;
  }

  private static boolean isEmpty(@Nullable Cell cell) {
    return cell == null || (cell.getType() == CellType.EMPTY && cell.getFormula() == null);
  }

  private static void add(@Nullable Cell cell, Grid grid) {
    Object value = cell == null ? null : cell.getValue();
    if (cell == null) {
      grid.addCell("");
    } else if (value instanceof BigDecimal number) {
      addNumber(cell, number, grid);
    } else if (cell.getType() == CellType.ERROR) {
      String error = cell.getRawValue() == null ? "" : cell.getRawValue();
      grid.addFlawed(error.isBlank() ? "#" : error, Table.errorFlaw(error));
    } else if (value == null && cell.getFormula() != null) {
      grid.addFlawed(
          "=" + cell.getFormula(),
          "the formula %s has no stored result. Open the workbook in a spreadsheet and save it"
              .formatted(Place.quote("=" + cell.getFormula())));
    } else if (value instanceof Boolean truth) {
      grid.addCell(truth ? "TRUE" : "FALSE");
    } else {
      grid.addCell(value == null ? "" : unescaped(value.toString()));
    }
  }

  /** A workbook writes a character that XML would lose, such as a carriage return, as _x000D_. */
  private static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static void addNumber(Cell cell, BigDecimal stored, Grid grid) {
    // A workbook stores a typed 0.1 as 0.10000000000000001, and =0.1+0.2 as 0.30000000000000004.
    BigDecimal shown = stored.round(SHOWN_DIGITS);
    boolean same = cell.getFormula() != null || shown.doubleValue() == stored.doubleValue();
    BigDecimal number = (same ? shown : stored).stripTrailingZeros();
    boolean huge = Math.abs((long) number.scale()) > InputLimits.EXPONENT;
    String text = huge ? number.toString() : number.toPlainString();
    String format = cell.getDataFormatString() == null ? "" : cell.getDataFormatString();
    if (isDate(cell.getDataFormatId(), format)) {
      grid.addFlawed(
          text,
          "the cell is a date or a time (day number %s), which spreadsheets make of entries such as"
                  .formatted(text)
              + " 1/3. Format it as a number or as text, and type it again");
    } else if (format.startsWith("00") && format.matches("0+") && text.matches("\\d+")) {
      grid.addNumber("0".repeat(Math.max(0, format.length() - text.length())) + text);
    } else {
      grid.addNumber(text);
    }
  }

  private static boolean isDate(@Nullable Integer builtIn, String format) {
    if (builtIn != null && ((builtIn >= 14 && builtIn <= 22) || (builtIn >= 45 && builtIn <= 47))) {
      return true;
    }
    // Letters count unless they are quoted, bracketed or escaped.
    for (int index = 0; index < format.length(); index++) {
      char letter = Character.toLowerCase(format.charAt(index));
      if (letter == '"' || letter == '[') {
        int closing = format.indexOf(letter == '"' ? '"' : ']', index + 1);
        index = closing < 0 ? format.length() : closing;
      } else if (letter == '\\' || letter == '_' || letter == '*') {
        index++;
      } else if ("ymdhs".indexOf(letter) >= 0) {
        return format.indexOf('#') < 0 && !format.equalsIgnoreCase("standard");
      }
    }
    return false;
  }
}
