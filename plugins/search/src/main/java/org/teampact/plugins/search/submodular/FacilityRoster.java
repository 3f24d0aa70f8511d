package org.teampact.plugins.search.submodular;

import org.teampact.api.solver.SolverContext;

/** A roster for facility location, which keeps each element's two best members. */
final class FacilityRoster extends StructuredRoster {
  private final Leaders leaders;

  FacilityRoster(Pool pool, Benefits benefits, SolverContext context) {
    super(pool, benefits, context);
    leaders = new Leaders(benefits);
  }

  @Override
  double preview(int agent) {
    walk(agent);
    clearRivals();
    double gain = benefits.own[agent];
    for (int entry = starts[agent]; entry < starts[agent + 1]; entry++) {
      int element = elements[entry];
      if (amounts[entry] > leaders.second[element]) {
        double taken = leaders.taken(element, amounts[entry]);
        gain += amounts[entry] > leaders.best[element] ? amounts[entry] - leaders.best[element] : 0;
        if (taken > 0) {
          addLoss(leaders.owners[element], taken);
        }
      }
    }
    return gain;
  }

  @Override
  void joined(int agent) {
    double gain = preview(agent);
    walk(agent);
    leaders.add(agent);
    admit(agent, gain);
  }

  @Override
  void left(int agent) {
    walk(agent);
    clearRivals();
    for (int entry = starts[agent]; entry < starts[agent + 1]; entry++) {
      int element = elements[entry];
      if (amounts[entry] >= leaders.second[element]) {
        rank(element);
        double regained = leaders.taken(element, amounts[entry]);
        if (regained > 0) {
          addLoss(leaders.owners[element], regained);
        }
      }
    }
    release(agent);
  }

  private void rank(int element) {
    Lines servers = benefits.byElement;
    leaders.clear(element);
    int entry = servers.starts[element];
    for (int found = 0; found < Math.min(2, size) && entry < servers.starts[element + 1]; entry++) {
      if (contains(servers.indices[entry])) {
        leaders.enter(element, servers.indices[entry], servers.amounts[entry]);
        found++;
      }
    }
    work += 1 + (entry - servers.starts[element]) / 8;
  }

  @Override
  double marginalOf(int member) {
    walk(member);
    return leaders.marginal(member);
  }

  @Override
  double sharedValue() {
    work += leaders.best.length / 4;
    double sum = 0;
    for (double best : leaders.best) {
      sum += best;
    }
    return sum;
  }
}
