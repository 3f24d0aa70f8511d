package org.teampact.api.plugin;

import java.util.List;
import org.teampact.api.number.Numbers;

/** Numbers that a user listed by name. Only the host implements this, and it may gain methods. */
public interface NamedNumbers {
  /** Returns the listed names. */
  List<String> names();

  /**
   * Returns the number for each wanted name. Names that differ only in case, spacing or Unicode
   * normalisation match; an unlisted one gets 0, and the user one warning for them all.
   */
  Numbers forNames(List<String> wanted);
}
