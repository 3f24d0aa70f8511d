package org.teampact.runner.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The fenced blocks of a page under docs/. */
final class Manual {
  /** A block; its file is the one named in the line before, or null. */
  record Block(String file, String language, String text) {}

  private static final Pattern BLOCK =
      Pattern.compile("(?:`([^`\n]+)`:\n\n)?```(\\w+)\n(.*?)```\n", Pattern.DOTALL);

  private Manual() {}

  static List<Block> blocks(String page) throws IOException {
    return BLOCK
        .matcher(Files.readString(Path.of("../docs", page)))
        .results()
        .map(match -> new Block(match.group(1), match.group(2), match.group(3)))
        .toList();
  }
}
