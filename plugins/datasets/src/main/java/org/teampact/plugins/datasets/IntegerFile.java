package org.teampact.plugins.datasets;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.teampact.api.InputException;
import org.teampact.api.plugin.InputFile;

/** A file of whole numbers whose line breaks mean nothing. */
final class IntegerFile {
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final int MOST_DIGITS = 9;

  private final InputFile file;
  private int[] numbers = new int[16];
  private int size;

  IntegerFile(InputFile file) {
    this.file = file;
    file.forEachLine(this::readLine);
  }

  int size() {
    return size;
  }

  int get(int index) {
    return numbers[Objects.checkIndex(index, size)];
  }

  /** Returns a failure at the number with an index, whose place is found by reading again. */
  InputException error(int index, String message) {
    int[] seen = {0};
    int[] place = {0, 0};
    file.forEachLine(
        (line, lineNumber) -> {
          for (Matcher word = WORD.matcher(line); seen[0] <= index && word.find(); seen[0]++) {
            place[0] = lineNumber;
            place[1] = word.start() + 1;
          }
        });
    return file.error(place[0], place[1], message);
  }

  private void readLine(String line, int lineNumber) {
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      String text = word.group();
      if (text.length() > MOST_DIGITS || !Graph.isNumber(text)) {
        throw file.error(
            lineNumber,
            word.start() + 1,
            "%s is not a whole number of up to %s digits. A set-covering file holds nothing else"
                .formatted(Excerpts.quote(text), MOST_DIGITS));
      }
      if (size == numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * size);
      }
      numbers[size++] = Integer.parseInt(text);
    }
  }
}
