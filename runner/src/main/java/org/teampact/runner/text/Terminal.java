package org.teampact.runner.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;

/** Where results and messages go. Thread-safe. */
public final class Terminal implements Warnings {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private int statusWidth;

  /**
   * Wraps two streams.
   *
   * @param interactive whether a person watches the second, so that a line may be redrawn
   */
  public Terminal(Writer out, Writer err, boolean interactive) {
    this.out = new PrintWriter(out);
    this.err = new PrintWriter(err);
    this.interactive = interactive;
  }

  /** Returns standard output and standard error, in UTF-8 whatever the locale. */
  public static Terminal standard() {
    // Java cannot ask whether standard error alone is a terminal, so the launcher does.
    return new Terminal(
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8),
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8),
        Boolean.getBoolean("teampact.terminal"));
  }

  /** Returns the stream for results. */
  public PrintWriter out() {
    return out;
  }

  /** Returns the stream for everything else. */
  public PrintWriter err() {
    return err;
  }

  /** Returns whether a person is watching. */
  public boolean isInteractive() {
    return interactive;
  }

  /** Prints a result that is already safe, and ends its last line. */
  public synchronized void result(String text) {
    status("");
    out.print(text.endsWith("\n") ? text : text + "\n");
    out.flush();
  }

  /** Prints a message on standard error, made safe. */
  public synchronized void note(String message) {
    status("");
    err.print(Plain.lines(message) + "\n");
    err.flush();
  }

  @Override
  public void warn(String message) {
    note("warning: " + message);
  }

  /** Prints why something failed. */
  public void error(String message) {
    note("error: " + message);
  }

  /** Redraws the line of progress, if a person is watching. Empty text clears it. */
  public synchronized void status(String text) {
    if (interactive && (statusWidth > 0 || !text.isEmpty())) {
      String line = Plain.line(text);
      err.print("\r" + line + " ".repeat(Math.max(0, statusWidth - line.length())) + "\r");
      err.flush();
      statusWidth = line.length();
    }
  }
}
