package org.teampact.runner.solve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.teampact.api.InputException;
import org.teampact.api.PluginFaultException;

/** Turns whatever went wrong into one message. */
public final class Failures {
  private static final int DEEPEST_CAUSE = 20;

  private Failures() {}

  /** Returns whether the user's input is the cause. */
  public static boolean isInputError(Throwable failure) {
    return cause(failure, InputException.class).isPresent();
  }

  /** Returns what happened and what to do, naming the plugin at fault where one is. */
  public static String describe(Throwable failure) {
    return cause(failure, InputException.class)
        .map(Throwable::getMessage)
        .or(() -> cause(failure, FaultySolverException.class).map(Throwable::getMessage))
        .or(() -> cause(failure, PluginFaultException.class).map(Failures::blame))
        .or(() -> cause(failure, OutOfMemoryError.class).map(unused -> outOfMemory()))
        .orElseGet(() -> unexpected(failure));
  }

  private static String blame(PluginFaultException fault) {
    return "the plugin class " + fault.culprit().getClass().getName() + " " + fault.getMessage();
  }

  private static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return ("Java ran out of memory with a heap of %s MB. Give it more, for example by setting the"
            + " environment variable TEAMPACT_JAVA_OPTS=-Xmx%sg.")
        .formatted(megabytes, megabytes / 512 + 1);
  }

  private static String unexpected(Throwable failure) {
    if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      return "a file could not be read or written: " + failure.getMessage();
    }
    StackTraceElement[] frames = failure.getStackTrace();
    return failure
        + (frames.length == 0 ? "" : " in " + frames[0])
        + ". Run again with --stack-trace for the details.";
  }

  private static <T extends Throwable> Optional<T> cause(Throwable failure, Class<T> type) {
    Throwable link = failure;
    for (int depth = 0; link != null && depth < DEEPEST_CAUSE; depth++, link = link.getCause()) {
      if (type.isInstance(link)) {
        return Optional.of(type.cast(link));
      }
    }
    return Optional.empty();
  }
}
