package org.teampact.runner.catalog;

import java.util.function.Supplier;
import org.teampact.api.PluginFaultException;

/** Stands for an outside plugin's part, so that the part's failures carry its name and jar. */
interface Guard {
  /** Returns the part as messages name it: its kind, name and jar. */
  String label();

  /** Calls the part, outside inner loops. */
  default <T> T ask(Supplier<T> question) {
    T answer;
    try {
      answer = question.get();
    } catch (RuntimeException | Error failure) {
      throw Blame.on(this, failure);
    }
    if (answer == null) {
      throw new PluginFaultException(this, "returned null");
    }
    return answer;
  }
}
