package org.teampact.runner.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.teampact.runner.scaffold.Scaffold;
import org.teampact.runner.text.Plain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "new-plugin", description = "Start a Maven project for a plugin of your own.")
final class NewPluginCommand extends BaseCommand {
  @Parameters(paramLabel = "DIR", description = "A new or empty folder; it names the project.")
  private Path folder = Path.of("");

  @Override
  int execute() throws IOException {
    Scaffold.installed().write(folder);
    terminal()
        .result(
            """
            Wrote a plugin with a value function, an objective and their tests. In %s, run:

              mvn package
              teampact solve example.conf --plugins target
            """
                .formatted(Plain.line(folder.toString())));
    return ExitStatus.DONE;
  }
}
