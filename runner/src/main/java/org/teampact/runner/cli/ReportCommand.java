package org.teampact.runner.cli;

import java.nio.file.Path;
import org.teampact.runner.report.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Rebuild an experiment's tables, figures and report from its stored results.")
final class ReportCommand extends BaseCommand {
  @Parameters(paramLabel = "DIR", description = "A folder that run or merge wrote.")
  private Path folder = Path.of("");

  @Override
  int execute() {
    Reports.Outcome outcome = Reports.write(folder);
    terminal().result(outcome.text());
    return outcome.claimsHold() ? ExitStatus.DONE : ExitStatus.FAILED;
  }
}
