package org.teampact.plugins.datasets;

/** Shows a piece of a user's file in a message. */
final class Excerpts {
  private static final int LONGEST = 40;

  private Excerpts() {}

  static String quote(String text) {
    String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    return "'" + shown.replace('\t', ' ').replaceAll("\\p{Cc}", "?") + "'";
  }
}
