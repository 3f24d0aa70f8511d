package org.teampact.plugins.approximation;

/**
 * The factors that the paper's proofs give Algorithm 3, for any tuning and any factor a of the
 * demand oracle. Infinity means that nothing is proved.
 */
final class Guarantees {
  private static final int BISECTIONS = 100;

  private Guarantees() {}

  /**
   * Bounds the optimal value over the value found, with costs divided by the budget. The best team
   * has a heavy agent, or else Algorithm 2 succeeds at its estimate.
   */
  static double valueAgainstValue(Tuning tuning, double demandFactor) {
    // Value is utility with nothing paid out.
    return utilityAgainstValue(tuning, demandFactor, 0);
  }

  /**
   * Bounds the optimal value over the utility found, with costs divided by a budget b below 1. A
   * single agent leaves the principal 1 - b of its value, and a team 1 - b/m.
   */
  static double utilityAgainstValue(Tuning tuning, double demandFactor, double budget) {
    if (budget >= 1) {
      return Double.POSITIVE_INFINITY;
    }
    double byAgent = (1 - budget) * tuning.heavyFraction(demandFactor);
    double byTeam = (1 - budget / tuning.shareDivisor()) * tuning.teamFraction(demandFactor);
    return StrictMath.pow(2, tuning.step()) / Math.min(byAgent, byTeam);
  }

  /**
   * Bounds the optimal welfare over the utility found, for 1/m &le; b &lt; 2.
   *
   * <p>Let the principal keep delta of a single agent's value, at the border between cheap and
   * expensive agents. The best team has a heavy agent who is cheap, or who alone has h delta of its
   * welfare. Or else the team less that agent keeps 1 - h delta of the welfare, and either is light
   * or has a heavy agent whose share is at most b - (1 - delta). Delta belongs to the analysis
   * alone, so the best one is taken.
   */
  static double utilityAgainstWelfare(Tuning tuning, double demandFactor, double budget) {
    if (budget < 1 / tuning.shareDivisor() || budget >= 2) {
      return Double.POSITIVE_INFINITY;
    }
    double heavy = tuning.heavyFraction(demandFactor);
    double byTeam = (1 - 1 / tuning.shareDivisor()) * tuning.teamFraction(demandFactor);
    // The first case rises with delta and the others fall, so the best delta is where they meet.
    double low = 0;
    double high = Math.min(1, 2 - budget);
    for (int round = 0; round < BISECTIONS; round++) {
      double delta = (low + high) / 2;
      double bySecondAgent = heavy * Math.min(1, 2 - budget - delta);
      if (heavy * delta <= (1 - heavy * delta) * Math.min(byTeam, bySecondAgent)) {
        low = delta;
      } else {
        high = delta;
      }
    }
    return StrictMath.pow(4, tuning.step()) / (heavy * low);
  }
}
