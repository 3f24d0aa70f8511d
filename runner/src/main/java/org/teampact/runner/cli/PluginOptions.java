package org.teampact.runner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teampact.runner.catalog.Catalog;
import org.teampact.runner.config.Configuration;
import org.teampact.runner.text.Terminal;
import org.teampact.runner.wiring.Application;
import picocli.CommandLine.Option;

/** {@code --plugins}, and the application that has those plugins. */
final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 900,
      description = "Load the plugin jars in a folder, or one jar. May be repeated.")
  private List<Path> paths = new ArrayList<>();

  private final Map<List<Path>, Application> applications = new HashMap<>();

  /** Returns the application with these plugins and those that a configuration names. */
  Application application(Configuration configuration, Terminal terminal) {
    return application(configuration.pluginPaths(), terminal);
  }

  Application application(List<Path> configured, Terminal terminal) {
    List<Path> all = new ArrayList<>(paths);
    all.addAll(configured);
    return applications.computeIfAbsent(
        all, unused -> new Application(Catalog.bundled(), terminal));
  }
}
