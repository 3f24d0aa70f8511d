package org.teampact.runner.catalog;

import java.nio.file.Path;
import java.util.List;

/**
 * The jars that share one class loader: a plugin with the libraries that it brings. Copies of them
 * in any folder, in this order, make the same plugin.
 */
public record DropIn(List<Path> jars) {
  /** Takes at least one jar; the first names the plugin in stack traces. */
  public DropIn {
    jars = List.copyOf(jars);
  }
}
