package org.teampact.runner.lab.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.teampact.api.number.Rational;
import org.teampact.runner.lab.check.Inequality.Term;

/**
 * Whether one team has a clause: weights on its members that sum to its value, and on no part to
 * more than that part's. A monotone function is XOS if every team has one. By duality, a team
 * without one has a fractional cover by parts that are together worth less than it (Feige, "On
 * Maximizing Welfare When Utility Functions Are Subadditive").
 *
 * <p>The library solves the linear program in doubles, which tells the parts that matter. The
 * verdict comes from {@link CheapestCover}, which starts from those parts and works in fractions.
 */
final class ClauseProgram {
  private static final double SLACK = 1e-9;
  private static final int MOST_ROUNDS = 50;
  private static final int MOST_PIVOTS = 1000;

  private final Reading[] parts;
  private final int members;
  private final CheapestCover cover;

  /** Solves the program of a team, given each part's value by its bits within the team. */
  ClauseProgram(Reading[] parts) {
    this.parts = parts;
    members = Integer.numberOfTrailingZeros(parts.length);
    Rational[] worths = new Rational[parts.length];
    Arrays.setAll(worths, part -> parts[part].value().minus(parts[0].value()));
    cover = new CheapestCover(worths, bindingParts(worths));
  }

  /** Returns a fractional cover that is worth less than the team, if there is one. */
  Optional<Inequality> violation() {
    List<Term> terms = new ArrayList<>();
    cover.weights().forEach((part, weight) -> terms.add(new Term(weight, parts[part])));
    return Optional.of(Inequality.covered(parts[parts.length - 1], terms, parts[0]))
        .filter(Inequality::isViolated);
  }

  /** Returns the parts whose whole value the heaviest clause reaches. */
  IntStream servedParts() {
    return cover.tightParts();
  }

  /** Maximises the clause's total, adding the parts' constraints as they turn out to be broken. */
  private int[] bindingParts(Rational[] exactWorths) {
    Rational whole = exactWorths[parts.length - 1];
    if (whole.signum() <= 0) {
      return new int[0];
    }
    double[] worths =
        Arrays.stream(exactWorths)
            .mapToDouble(each -> each.dividedBy(whole).doubleValue())
            .toArray();
    List<Integer> rows = new ArrayList<>(List.of(parts.length - 1));
    IntStream.range(0, members).forEach(member -> rows.add(1 << member));
    double[] sums = new double[parts.length];
    try {
      for (int round = 0; round < MOST_ROUNDS; round++) {
        double[] clause = heaviestClause(rows, worths);
        for (int part = 1; part < sums.length; part++) {
          sums[part] = sums[part & (part - 1)] + clause[Integer.numberOfTrailingZeros(part)];
        }
        if (!addBroken(rows, sums, worths)) {
          break;
        }
      }
    } catch (MathIllegalStateException roundingWon) {
      // The exact method needs no hints; it only takes longer.
      return new int[0];
    }
    return rows.stream()
        .mapToInt(row -> row)
        .filter(row -> sums[row] > worths[row] - SLACK)
        .toArray();
  }

  /** Adds the most broken constraint of each size, and returns whether there was any. */
  private boolean addBroken(List<Integer> rows, double[] sums, double[] worths) {
    int[] worst = new int[members + 1];
    for (int part = 1; part < sums.length; part++) {
      int rival = worst[Integer.bitCount(part)];
      if (sums[part] - worths[part] > Math.max(SLACK, sums[rival] - worths[rival])) {
        worst[Integer.bitCount(part)] = part;
      }
    }
    return rows.addAll(
        Arrays.stream(worst).filter(part -> part > 0 && !rows.contains(part)).boxed().toList());
  }

  private double[] heaviestClause(List<Integer> rows, double[] worths) {
    List<LinearConstraint> constraints =
        rows.stream()
            .map(part -> new LinearConstraint(indicator(part), Relationship.LEQ, worths[part]))
            .toList();
    return new SimplexSolver()
        .optimize(
            new LinearObjectiveFunction(indicator(parts.length - 1), 0),
            new LinearConstraintSet(constraints),
            new NonNegativeConstraint(true),
            GoalType.MAXIMIZE,
            PivotSelectionRule.BLAND,
            new MaxIter(MOST_PIVOTS))
        .getPoint();
  }

  private double[] indicator(int part) {
    return IntStream.range(0, members).mapToDouble(member -> part >> member & 1).toArray();
  }
}
