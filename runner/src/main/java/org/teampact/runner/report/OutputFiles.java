package org.teampact.runner.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.teampact.api.InputException;

/** Writes a file whole or not at all, so that a full disk or a kill leaves the last good one. */
public final class OutputFiles {
  /** Writes a file's text. */
  @FunctionalInterface
  interface Content<T> {
    T writeTo(Writer out) throws IOException;
  }

  private OutputFiles() {}

  /** Writes text in UTF-8, and creates the folders above it. */
  public static void write(Path file, String text) {
    write(file, out -> out.append(text));
  }

  static <T> T write(Path file, Content<T> content) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // Moving a draft there would replace a device such as /dev/stdout.
      throw new InputException(file + " is a folder or a device. Name a file to write.");
    }
    Path draft =
        file.resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      MoreFiles.createParentDirectories(file);
      try {
        T result;
        try (Writer out =
            new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(draft), UTF_8))) {
          result = content.writeTo(out);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        return result;
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(file + " (" + e + ")", e);
    }
  }
}
