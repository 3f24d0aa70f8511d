package org.teampact.runner.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Splits bytes into lines. Unlike a reader it knows offsets, and leaves out an unended line. */
final class Lines {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int next;
  private int filled;
  private long offset;

  Lines(InputStream in) {
    this.in = in;
  }

  /** Returns where the last line that was returned ends. */
  long offset() {
    return offset;
  }

  /** Returns the next line with its line feed, or null if there is no whole one. */
  byte @Nullable [] next() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream(0);
    while (hasMore()) {
      int start = next;
      while (next < filled && buffer[next] != '\n') {
        next++;
      }
      if (next < filled) {
        line.write(buffer, start, ++next - start);
        offset += line.size();
        return line.toByteArray();
      }
      line.write(buffer, start, next - start);
    }
    return null;
  }

  boolean hasMore() throws IOException {
    if (next == filled) {
      next = 0;
      filled = Math.max(0, in.read(buffer));
    }
    return next < filled;
  }
}
