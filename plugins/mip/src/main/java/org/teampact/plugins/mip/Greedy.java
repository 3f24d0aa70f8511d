package org.teampact.plugins.mip;

import java.util.Comparator;
import java.util.List;
import org.teampact.api.function.Team;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Outcome;
import org.teampact.api.model.Problem;
import org.teampact.api.number.Numbers;
import org.teampact.api.solver.SolverContext;
import org.teampact.api.solver.TeamState;

/** A first team for the back end: agents by score over share when alone, each kept if it helps. */
final class Greedy implements Outcome {
  private final TeamState state;
  private final Numbers costs;
  private double cost;
  private double totalShare;

  private Greedy(TeamState state, Numbers costs) {
    this.state = state;
    this.costs = costs;
  }

  static Team hire(Problem problem, List<Contract> alone, SolverContext context) {
    Greedy greedy = new Greedy(context.values().newState(), problem.instance().costs());
    Comparator<Contract> byYield =
        Comparator.comparingDouble(single -> -problem.score(single) / single.totalShare());
    double score = 0;
    for (Contract single : alone.stream().sorted(byYield).toList()) {
      if (context.shouldStop()) {
        break;
      }
      int agent = single.team().member(0);
      double before = greedy.cost;
      greedy.add(agent);
      context.spend(greedy.teamSize());
      if (problem.admits(greedy) && problem.score(greedy) > score) {
        score = problem.score(greedy);
      } else {
        greedy.state.remove(agent);
        greedy.cost = before;
      }
    }
    return greedy.team();
  }

  private void add(int agent) {
    state.add(agent);
    cost += costs.get(agent);
    totalShare = 0;
    for (int position = 0; position < state.size(); position++) {
      totalShare += share(state.member(position));
    }
  }

  @Override
  public Team team() {
    return state.team();
  }

  @Override
  public long teamSize() {
    return state.size();
  }

  @Override
  public double value() {
    return state.value();
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public double totalShare() {
    return totalShare;
  }

  @Override
  public double share(int agent) {
    boolean isPaid = costs.get(agent) > 0 && state.contains(agent);
    return isPaid ? costs.get(agent) / Math.max(0, state.marginal(agent)) : 0;
  }
}
