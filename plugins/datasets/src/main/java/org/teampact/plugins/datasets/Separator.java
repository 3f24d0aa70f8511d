package org.teampact.plugins.datasets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.teampact.api.plugin.InputFile;

/** What stands between the fields of an edge list's line. */
enum Separator {
  SPACE(' '),
  TAB('\t'),
  COMMA(','),
  SEMICOLON(';');

  /** A field's text and the place, from 1, where it starts in its line. */
  record Field(String text, int column) {}

  private static final Pattern TWO_NUMBERS = Pattern.compile("\\s*+\\d++[ \t]++\\d++(\\s|$)");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\S\\s++-?\\d++,\\d");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** Returns the separator of a file that starts with this line, or nothing if it is in doubt. */
  static Optional<Separator> of(String line) {
    if (TWO_NUMBERS.matcher(line).lookingAt()) {
      return Optional.of(SPACE);
    }
    // What follows a brace is a list of attributes, as NetworkX writes them.
    String bare = line.replaceAll("\"[^\"]*+\"", "x").replaceFirst("\\s\\{.*", "").strip();
    if (bare.contains("\t")) {
      return Optional.of(TAB);
    }
    int comma = bare.indexOf(',');
    int semicolon = bare.indexOf(';');
    if (semicolon >= 0 && (comma < 0 || semicolon < comma)) {
      return Optional.of(SEMICOLON);
    }
    if (comma < 0) {
      return Optional.of(SPACE);
    }
    return DECIMAL_COMMA.matcher(bare).find() ? Optional.empty() : Optional.of(COMMA);
  }

  /** Returns the separator that a spreadsheet's {@code sep=} line names. */
  static Optional<Separator> hintedBy(String line) {
    return Arrays.stream(values()).filter(one -> line.equals("sep=" + one.mark)).findFirst();
  }

  /** Returns the word for it in the settings. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Splits a line, without the fields' outer spaces and quotes or the empty fields at its end. */
  List<Field> split(String line, int lineNumber, InputFile file) {
    List<Field> fields = new ArrayList<>(3);
    for (int at = skipSpaces(line, 0); at < line.length(); at = skipSpaces(line, at + 1)) {
      int start = at;
      if (this == SPACE && fields.size() >= 2 && "#%{".indexOf(line.charAt(at)) >= 0) {
        break;
      }
      boolean quoted = line.charAt(at) == '"';
      int closing = quoted ? closingQuote(line, start) : start;
      if (closing < 0) {
        throw file.error(lineNumber, start + 1, "this quote is never closed. Close or remove it");
      }
      at = closing;
      while (at < line.length() && !separates(line.charAt(at))) {
        at++;
      }
      if (quoted && !line.substring(closing + 1, at).isBlank()) {
        throw file.error(lineNumber, closing + 2, "text follows a closing quote. Move it inside");
      }
      String text =
          quoted
              ? line.substring(start + 1, closing).replace("\"\"", "\"")
              : line.substring(start, at);
      fields.add(new Field(text.strip(), start + 1));
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).text().isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }

  private boolean separates(char character) {
    return this == SPACE ? Character.isWhitespace(character) : character == mark;
  }

  private int skipSpaces(String line, int from) {
    int at = from;
    while (at < line.length()
        && Character.isWhitespace(line.charAt(at))
        && (this == SPACE || line.charAt(at) != mark)) {
      at++;
    }
    return at;
  }

  private static int closingQuote(String line, int opening) {
    int at = line.indexOf('"', opening + 1);
    while (at >= 0 && line.startsWith("\"\"", at)) {
      at = line.indexOf('"', at + 2);
    }
    return at;
  }
}
