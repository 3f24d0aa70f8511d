package org.teampact.plugins.general;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.teampact.api.function.ExactValues;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.IncrementalState;
import org.teampact.api.function.Structure;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;

/** The function that a monotone table lists. */
final class TableFunction implements ValueFunction {
  private final Table table;
  private final TableClasses detected;

  /** Detects the table's classes, beyond those that it is known to be in. */
  TableFunction(Table table, Set<FunctionClass> known) {
    this.table = table;
    detected = new TableClasses(table, known);
  }

  @Override
  public long agentCount() {
    return table.agentCount();
  }

  @Override
  public double value(Team team) {
    return table.rounded(bits(team));
  }

  @Override
  public Set<FunctionClass> classes() {
    return detected.classes();
  }

  @Override
  public List<Structure> structures() {
    return detected.structures();
  }

  @Override
  public Optional<ExactValues> exact() {
    return Optional.of(team -> table.exact(bits(team)));
  }

  @Override
  public Optional<IncrementalState> newState() {
    return Optional.of(new State());
  }

  private static int bits(Team team) {
    int bits = 0;
    for (int position = 0; position < team.size(); position++) {
      bits |= 1 << team.member(position);
    }
    return bits;
  }

  private final class State implements IncrementalState {
    private int team;

    @Override
    public void add(int agent) {
      team |= 1 << agent;
    }

    @Override
    public void remove(int agent) {
      team &= ~(1 << agent);
    }

    @Override
    public double value() {
      return table.rounded(team);
    }

    @Override
    public double gain(int agent) {
      return table.rounded(team | (1 << agent)) - value();
    }

    @Override
    public double marginal(int agent) {
      return value() - table.rounded(team & ~(1 << agent));
    }
  }
}
