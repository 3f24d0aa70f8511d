package org.example.technologies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.teampact.api.function.ExactValues;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/**
 * The chance that a read-once network of AND and OR gates succeeds, from Babaioff, Feldman and
 * Nisan, "Combinatorial Agency". A value takes time linear in the size of the network.
 */
final class ReadOnce implements ValueFunction {
  private record Gate(boolean needsAll, List<Integer> agents, Map<String, Gate> below) {
    Gate(boolean needsAll) {
      this(needsAll, new ArrayList<>(), new TreeMap<>());
    }
  }

  private final Gate top = new Gate(true);
  private final Numbers working;
  private final Numbers shirking;

  /** Each task is a path such as "build/web": below the top AND, gates alternate OR and AND. */
  ReadOnce(List<String> tasks, Numbers working, Numbers shirking) {
    this.working = working;
    this.shirking = shirking;
    for (int agent = 0; agent < tasks.size(); agent++) {
      Gate gate = top;
      for (String name : tasks.get(agent).split("/", -1)) {
        boolean needsAll = !gate.needsAll();
        gate = gate.below().computeIfAbsent(name, unused -> new Gate(needsAll));
      }
      gate.agents().add(agent);
    }
  }

  @Override
  public long agentCount() {
    return working.size();
  }

  @Override
  public double value(Team team) {
    return chance(top, team).doubleValue();
  }

  @Override
  public Optional<ExactValues> exact() {
    return Optional.of(team -> chance(top, team));
  }

  @Override
  public Set<FunctionClass> classes() {
    if (top.below().values().stream().anyMatch(stage -> !stage.below().isEmpty())) {
      return Set.of();
    }
    if (top.below().size() == 1) {
      return Set.of(FunctionClass.SUBMODULAR); // one OR: the agents are substitutes
    }
    return top.below().size() == working.size() ? Set.of(FunctionClass.SUPERMODULAR) : Set.of();
  }

  private Rational chance(Gate gate, Team team) {
    List<Rational> inputs = new ArrayList<>();
    for (int agent : gate.agents()) {
      inputs.add((team.contains(agent) ? working : shirking).exact(agent));
    }
    gate.below().values().forEach(lower -> inputs.add(chance(lower, team)));
    return gate.needsAll()
        ? inputs.stream().reduce(Rational.ONE, Rational::times)
        : inputs.stream().reduce(Rational.ZERO, (a, b) -> a.plus(b).minus(a.times(b)));
  }
}
