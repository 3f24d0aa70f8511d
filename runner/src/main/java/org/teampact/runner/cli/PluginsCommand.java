package org.teampact.runner.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teampact.runner.catalog.PluginListing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plugins", description = "List what is installed, or show one plugin's settings.")
final class PluginsCommand extends BaseCommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "The plugin to show.")
  private @Nullable String name;

  @Option(names = "--json", description = "Print one line of JSON, with the settings.")
  private boolean json;

  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  int execute() {
    PluginListing all = PluginListing.of(plugins.application(List.of(), terminal()).catalog());
    PluginListing shown = name == null ? all : all.named(name);
    terminal().result(json ? shown.json() : name == null ? shown.overview() : shown.details());
    return ExitStatus.DONE;
  }
}
