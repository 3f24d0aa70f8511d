package org.teampact.runner.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.teampact.runner.report.measure.Observation;

/** Failed trials, grouped where solver and message agree but for their numbers. */
final class FailureGroups {
  private static final int MOST_GROUPS = 50;
  private static final Pattern NUMBER = Pattern.compile("[0-9][0-9.]*");

  /** The first trial of a group, and the group's size. */
  record Group(Observation first, int count) {}

  private final Map<String, Group> groups = new LinkedHashMap<>();
  private int ungrouped;

  void add(Observation observation) {
    if (!observation.trial().failed()) {
      return;
    }
    String message = NUMBER.matcher(String.valueOf(observation.trial().error())).replaceAll("#");
    String key = observation.trial().solverIndex() + " " + message;
    if (groups.size() < MOST_GROUPS || groups.containsKey(key)) {
      groups.merge(
          key, new Group(observation, 1), (old, unused) -> new Group(old.first(), old.count() + 1));
    } else {
      ungrouped++;
    }
  }

  Collection<Group> groups() {
    return groups.values();
  }

  /** Returns how many failures came after the list of groups was full. */
  int ungrouped() {
    return ungrouped;
  }
}
