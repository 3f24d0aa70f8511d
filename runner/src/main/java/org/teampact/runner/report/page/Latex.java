package org.teampact.runner.report.page;

import java.util.List;
import java.util.stream.Collectors;
import org.teampact.runner.text.Plain;

/** Text that LaTeX prints as it is, and never runs. */
final class Latex {
  private Latex() {}

  static String row(List<String> cells) {
    return cells.stream().map(Latex::escape).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  static String escape(String text) {
    String line = Plain.line(text);
    StringBuilder latex = new StringBuilder();
    for (int at = 0; at < line.length(); at++) {
      char character = line.charAt(at);
      latex.append(
          switch (character) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + character;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // At the start of a row these would be read as options of the line break before it.
            case '[', '*' -> "{" + character + "}";
            case '-' -> line.startsWith("--", at) ? "-{}" : "-";
            case '∞' -> "$\\infty$";
            case '≤' -> "$\\le$";
            case '≥' -> "$\\ge$";
            case '±' -> "$\\pm$";
            default -> String.valueOf(character);
          });
    }
    return latex.toString();
  }
}
