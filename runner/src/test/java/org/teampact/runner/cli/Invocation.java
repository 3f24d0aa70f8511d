package org.teampact.runner.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.teampact.runner.text.Terminal;

/** A command run in this process, with what it printed. */
public record Invocation(int status, String out, String err) {
  /** Runs a command; each argument is its string form. */
  public static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new Terminal(out, err, false), words);
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Returns the first line of JSON, or fails with the command's message. */
  public JsonNode json() {
    if (out.isEmpty()) {
      throw new AssertionError("exit " + status + ": " + err);
    }
    try {
      return new ObjectMapper().readTree(out);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
