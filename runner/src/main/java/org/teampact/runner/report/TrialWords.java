package org.teampact.runner.report;

import java.util.ArrayList;
import java.util.List;
import org.teampact.runner.report.measure.Observation;
import org.teampact.runner.store.Provenance;
import org.teampact.runner.store.TrialGrid;

/** Says where in the sweep a trial is, and how to run it again. */
record TrialWords(TrialGrid grid, Provenance provenance) {
  String place(Observation observation) {
    List<String> parts = new ArrayList<>();
    for (int axis = 0; axis < grid.axes().size(); axis++) {
      parts.add(
          grid.axes().get(axis).path() + " = " + grid.value(observation.point(), axis).text());
    }
    if (grid.repetitions() > 1 || parts.isEmpty()) {
      parts.add("repetition " + observation.trial().repetition());
    }
    return String.join(", ", parts);
  }

  /** Returns a command for a POSIX shell in the folder where the experiment was started. */
  String command(Observation observation) {
    StringBuilder command = new StringBuilder("teampact run ").append(quoted(file()));
    provenance.overrides().forEach(override -> command.append(" --set ").append(quoted(override)));
    return command.append(" --trial ").append(quoted(observation.trial().trial())).toString();
  }

  // These are texts and not paths, since they may come from another system.
  String file() {
    String file = provenance.file();
    String folder = provenance.workingFolder();
    boolean inside = file.startsWith(folder + "/") || file.startsWith(folder + "\\");
    String shown = inside ? file.substring(folder.length() + 1) : file;
    return shown.startsWith("-") ? "./" + shown : shown;
  }

  static String quoted(String word) {
    return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
