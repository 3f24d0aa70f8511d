package org.teampact.runner.lab;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The files that the laboratory's commands write. */
public final class Output {
  private Output() {}

  /** Writes a file whole or not at all, so that a failure leaves the one before. */
  public static void write(Path file, String text) throws IOException {
    MoreFiles.createParentDirectories(file);
    Path draft = Path.of(file + "." + ProcessHandle.current().pid() + ".part");
    try {
      Files.move(Files.writeString(draft, text), file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
