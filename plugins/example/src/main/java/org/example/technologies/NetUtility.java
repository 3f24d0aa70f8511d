package org.example.technologies;

import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Objective;
import org.teampact.api.model.Outcome;

/** What the principal keeps after paying a recruiter's fee for each member. */
record NetUtility(double fee) implements Objective {
  @Override
  public double score(Outcome outcome) {
    return outcome.utility() - fee * (double) outcome.teamSize();
  }

  @Override
  public double optimisticScore(double maxValue, double minCost, double minTotalShare) {
    return LinearObjective.UTILITY.optimisticScore(maxValue, minCost, minTotalShare);
  }
}
