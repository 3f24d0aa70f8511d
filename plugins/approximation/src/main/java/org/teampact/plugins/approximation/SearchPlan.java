package org.teampact.plugins.approximation;

import org.teampact.api.model.Figure;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Problem;

/**
 * How Algorithm 3 is run on a problem, and what that proves.
 *
 * <p>Against the optimal welfare it runs on the costs as they are. Against the optimal value it
 * runs on costs divided by b. Under a transfer limit B, a team worth y or more has a total share of
 * at most B/y, so each estimate y brings its own budget. Dividing costs by it keeps such a team
 * valid for Algorithm 2, whose result is worth less than y and so keeps the limit: one search does
 * for the paper's two nested ones, with the same factor.
 *
 * @param benchmark the welfare or the value, whose optimum the factor is against
 * @param budget what costs are divided by where the transfer limit does not bind
 * @param factor the proved factor, or infinity
 */
record SearchPlan(
    Tuning tuning, LinearObjective benchmark, double budget, double transferLimit, double factor) {

  /** Returns the plan with the best proved factor. */
  static SearchPlan of(
      Problem problem, Tuning againstWelfare, Tuning againstValue, double demandFactor) {
    double budget = PaperModel.limit(problem, Figure.TOTAL_SHARE);
    double transfer = PaperModel.limit(problem, Figure.TRANSFER);
    boolean wantsValue = PaperModel.maximises(problem, LinearObjective.VALUE);
    double byValue =
        wantsValue
            ? Guarantees.valueAgainstValue(againstValue, demandFactor)
            : Guarantees.utilityAgainstValue(againstValue, demandFactor, budget);
    double byWelfare = Guarantees.utilityAgainstWelfare(againstWelfare, demandFactor, budget);
    return wantsValue || (budget < 1 && byValue <= byWelfare)
        ? new SearchPlan(againstValue, LinearObjective.VALUE, budget, transfer, byValue)
        : new SearchPlan(againstWelfare, LinearObjective.WELFARE, 1, transfer, byWelfare);
  }

  /** Returns what costs are divided by at an estimate. */
  double budgetAt(double estimate) {
    return Math.min(budget, transferLimit / estimate);
  }
}
