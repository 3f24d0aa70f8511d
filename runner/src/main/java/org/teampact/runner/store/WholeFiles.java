package org.teampact.runner.store;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Replaces a file of a locked folder whole or not at all, even if the power fails. */
final class WholeFiles {
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFiles() {}

  static void write(Path file, byte[] bytes) throws IOException {
    write(file, out -> out.write(bytes));
  }

  static void write(Path file, Content content) throws IOException {
    Path draft = draftOf(file);
    try {
      try (FileOutputStream raw = new FileOutputStream(draft.toFile())) {
        OutputStream out = new BufferedOutputStream(raw, 1 << 16);
        content.writeTo(out);
        out.flush();
        raw.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  static Path draftOf(Path file) {
    return file.resolveSibling("." + file.getFileName() + ".draft");
  }
}
