package org.teampact.plugins.mip;

import java.util.Comparator;
import org.teampact.api.function.Team;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Problem;

/** The best admissible team so far, as judged by its contract. */
final class Incumbent {
  private final Problem problem;
  private Contract contract;
  private double score;

  Incumbent(Problem problem) {
    this.problem = problem;
    contract = problem.instance().contract(Team.EMPTY);
    score = problem.score(contract);
  }

  Contract contract() {
    return contract;
  }

  double score() {
    return score;
  }

  /** Keeps a team if it is the best, and returns whether it is admissible. */
  boolean offer(Contract offered) {
    boolean admitted = problem.admits(offered);
    if (admitted && problem.score(offered) > score) {
      contract = offered;
      score = problem.score(offered);
    }
    return admitted;
  }

  /** Offers a team less the members who cannot be made to work, which leaves its value. */
  void offerWithoutIdlers(Contract offered) {
    Contract rest = offered;
    while (!rest.works()) {
      Contract team = rest;
      int idler =
          team.team().stream().boxed().max(Comparator.comparingDouble(team::share)).orElseThrow();
      rest = problem.instance().contract(team.team().without(idler));
    }
    offer(rest);
  }
}
