package org.teampact.runner.cli;

/** What a command's exit status means. */
final class ExitStatus {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private ExitStatus() {}
}
