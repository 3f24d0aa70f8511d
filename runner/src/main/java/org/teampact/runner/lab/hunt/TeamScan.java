package org.teampact.runner.lab.hunt;

import java.util.Arrays;
import org.teampact.api.function.Team;
import org.teampact.api.model.Constraint;
import org.teampact.api.model.Figure;
import org.teampact.api.model.Limits;
import org.teampact.api.model.Objective;
import org.teampact.api.model.Outcome;
import org.teampact.api.number.Rational;

/**
 * Scores every team of a candidate in doubles: the hunt's inner loop, for one thread. As an outcome
 * it shows the team that it has reached.
 */
final class TeamScan implements Outcome {
  // The anchor sits on its limit, so a figure this near a limit counts as on it.
  private static final double ON_LIMIT = 1e-11;
  private static final double NO_MARGINAL = 1e-12;
  private static final double NO_SCORE = 1e-9;

  private final HuntPlan plan;
  private final Objective upper;
  private final Objective lower;
  private final Constraint[] otherConstraints;
  private final double budget;
  private final double transferLimit;
  private final double[] values;
  private final double[] costs;
  private double noise;
  private int team;
  private double cost;
  private double totalShare;
  private double bestUpper;
  private double bestLower;

  TeamScan(HuntPlan plan) {
    this.plan = plan;
    upper = plan.upper().part();
    lower = plan.lower().part();
    budget = limit(plan.limits(), Figure.TOTAL_SHARE);
    transferLimit = limit(plan.limits(), Figure.TRANSFER);
    otherConstraints =
        plan.constraints().stream().filter(each -> !isBudget(each)).toArray(Constraint[]::new);
    values = new double[1 << plan.agents()];
    costs = new double[plan.agents()];
  }

  private static double limit(Limits limits, Figure figure) {
    return limits.on(figure).map(Rational::doubleValue).orElse(Double.POSITIVE_INFINITY);
  }

  private static boolean isBudget(Constraint constraint) {
    return constraint.isJustLimits()
        && constraint.limits().asMap().keySet().stream()
            .allMatch(figure -> figure == Figure.TOTAL_SHARE || figure == Figure.TRANSFER);
  }

  /** Returns the ratio of the two objectives' best scores. */
  double gap(Candidate candidate) {
    scan(candidate);
    return ratioOver(bestLower);
  }

  /** Returns the last candidate's best score over another; 0 if there is no positive one. */
  double ratioOver(double score) {
    double least = NO_SCORE * values[values.length - 1];
    // A ratio of two scores that both vanish would be rounding alone.
    if (!(bestUpper > 1000 * least)) {
      return 0;
    }
    return score > least / 1000 ? bestUpper / score : Double.POSITIVE_INFINITY;
  }

  private void scan(Candidate candidate) {
    plan.space().tabulate(candidate.function.values, values);
    noise = NO_MARGINAL * values[values.length - 1];
    setCosts(candidate);
    bestUpper = Double.NEGATIVE_INFINITY;
    bestLower = Double.NEGATIVE_INFINITY;
    for (team = 0; team < values.length; team++) {
      if (addUpMembers() && keepsOtherConstraints()) {
        bestUpper = Math.max(bestUpper, upper.score(this));
        bestLower = Math.max(bestLower, lower.score(this));
      }
    }
  }

  /** Follows {@link FindFiles#costs}, which is the definition. */
  private void setCosts(Candidate candidate) {
    double[] pay = candidate.pay.values;
    team = candidate.anchor;
    for (int agent = 0; agent < costs.length; agent++) {
      double worth =
          candidate.anchors(agent)
              ? marginal(team, agent)
              : Math.max(marginal(1 << agent, agent), marginal(values.length - 1, agent));
      costs[agent] = plan.equalCosts() ? 1 : pay[agent] * worth;
    }
    double drafted = 0;
    for (int agent = 0; agent < costs.length; agent++) {
      drafted += share(agent);
    }
    double allowed = Math.min(costs.length, budget);
    allowed = value() > 0 ? Math.min(allowed, transferLimit / value()) : allowed;
    double scale = drafted > 0 ? pay[costs.length] * allowed / drafted : 0;
    if (plan.equalCosts()) {
      Arrays.fill(costs, scale);
    } else {
      for (int agent = 0; agent < costs.length; agent++) {
        costs[agent] *= candidate.anchors(agent) ? scale : 1;
      }
    }
  }

  private double marginal(int of, int member) {
    double marginal = values[of] - values[of ^ 1 << member];
    return marginal > noise ? marginal : 0;
  }

  /** Sums the team's costs and shares, and returns whether it works within the budgets. */
  private boolean addUpMembers() {
    double costSum = 0;
    double shareSum = 0;
    for (int rest = team; rest != 0; rest &= rest - 1) {
      int member = Integer.numberOfTrailingZeros(rest);
      if (costs[member] > 0) {
        costSum += costs[member];
        shareSum += costs[member] / marginal(team, member);
      }
    }
    cost = costSum;
    totalShare = shareSum;
    return shareSum < Double.POSITIVE_INFINITY
        && shareSum <= budget * (1 + ON_LIMIT)
        && shareSum * values[team] <= transferLimit * (1 + ON_LIMIT);
  }

  private boolean keepsOtherConstraints() {
    for (Constraint constraint : otherConstraints) {
      if (!constraint.admits(this)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Team team() {
    return Team.ofBits(team);
  }

  @Override
  public long teamSize() {
    return Integer.bitCount(team);
  }

  @Override
  public double value() {
    return values[team];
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
    return (team >> agent & 1) == 1 && costs[agent] > 0 ? costs[agent] / marginal(team, agent) : 0;
  }

  @Override
  public int compare(Figure figure, Rational limit) {
    double rounded = limit.doubleValue();
    double excess = figure.of(this) - rounded;
    return Math.abs(excess) <= ON_LIMIT * Math.abs(rounded) ? 0 : (int) Math.signum(excess);
  }
}
