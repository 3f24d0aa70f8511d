package org.teampact.runner.lab;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** What one of the laboratory's commands found out. */
public interface Findings {
  /** Returns the text for a person, safe for a terminal. */
  String text();

  /** Writes the JSON fields into an open object. */
  void writeFields(JsonGenerator json) throws IOException;
}
