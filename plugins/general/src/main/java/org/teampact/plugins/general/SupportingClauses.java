package org.teampact.plugins.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.teampact.api.function.Clauses;
import org.teampact.api.function.Team;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/**
 * Writes a monotone table as a maximum of additive clauses, if it is XOS. Each team needs a clause
 * that reaches its value and passes the value of none of its parts. That is a linear programme,
 * solved here by the simplex method in fractions, with Bland's rule against cycling.
 */
final class SupportingClauses {
  static final int MOST_AGENTS = 10;

  // A row gives a basic variable as its last cell less the sum of cell x non-basic variable.
  // Row 0 is the objective; each other row starts as the slack of the part with those bits.
  private final Rational[][] rows;
  private final int[] basic;
  private final int[] nonBasic;
  private final int[] members;

  private SupportingClauses(Table table, int team) {
    members = Team.ofBits(team).toArray();
    int size = members.length;
    rows = new Rational[1 << size][size + 1];
    for (int part = 0; part < rows.length; part++) {
      int bits = 0;
      for (int position = 0; position < size; position++) {
        int inside = (part >> position) & 1;
        rows[part][position] = Rational.of(part == 0 ? -1 : inside);
        bits |= inside << members[position];
      }
      rows[part][size] = table.aboveEmpty(bits);
    }
    nonBasic = IntStream.range(0, size).toArray();
    basic = IntStream.range(size, size + rows.length).toArray();
  }

  /** Returns clauses whose maximum is f(S) - f(empty), or nothing if there are none. */
  static Optional<Clauses> of(Table table) {
    List<Numbers> clauses = new ArrayList<>();
    boolean[] supported = new boolean[table.teamCount()];
    for (int team = table.teamCount() - 1; team > 0; team--) {
      if (!supported[team]) {
        Rational[] clause = new SupportingClauses(table, team).heaviestClause(table.agentCount());
        markSupported(table, clause, supported);
        if (!supported[team]) {
          return Optional.empty();
        }
        clauses.add(Numbers.of(List.of(clause)));
      }
    }
    return Optional.of(new Clauses(Matrix.ofRows(clauses).transposed()));
  }

  private static void markSupported(Table table, Rational[] clause, boolean[] supported) {
    Rational[] sums = new Rational[supported.length];
    sums[0] = Rational.ZERO;
    for (int team = 1; team < sums.length; team++) {
      sums[team] = sums[team & (team - 1)].plus(clause[Integer.numberOfTrailingZeros(team)]);
      supported[team] = supported[team] || sums[team].equals(table.aboveEmpty(team));
    }
  }

  private Rational[] heaviestClause(int agentCount) {
    for (int column = entering(); column >= 0; column = entering()) {
      pivot(leaving(column), column);
    }
    Rational[] clause = new Rational[agentCount];
    Arrays.fill(clause, Rational.ZERO);
    for (int row = 1; row < rows.length; row++) {
      if (basic[row] < members.length) {
        clause[members[basic[row]]] = rows[row][members.length];
      }
    }
    return clause;
  }

  private int entering() {
    return IntStream.range(0, members.length)
        .filter(column -> rows[0][column].signum() < 0)
        .reduce((one, other) -> nonBasic[one] < nonBasic[other] ? one : other)
        .orElse(-1);
  }

  private int leaving(int column) {
    Comparator<Integer> byRoom =
        Comparator.comparing(row -> rows[row][members.length].dividedBy(rows[row][column]));
    return IntStream.range(1, rows.length)
        .filter(row -> rows[row][column].signum() > 0)
        .boxed()
        .min(byRoom.thenComparingInt(row -> basic[row]))
        .orElseThrow();
  }

  private void pivot(int pivotRow, int column) {
    Rational[] solved = rows[pivotRow];
    Rational pivot = solved[column];
    solved[column] = Rational.ONE;
    Arrays.setAll(solved, cell -> solved[cell].dividedBy(pivot));
    for (int row = 0; row < rows.length; row++) {
      Rational[] cells = rows[row];
      Rational factor = cells[column];
      if (row != pivotRow && factor.signum() != 0) {
        cells[column] = Rational.ZERO;
        for (int cell = 0; cell < cells.length; cell++) {
          if (solved[cell].signum() != 0) {
            cells[cell] = cells[cell].minus(solved[cell].times(factor));
          }
        }
      }
    }
    int leaver = basic[pivotRow];
    basic[pivotRow] = nonBasic[column];
    nonBasic[column] = leaver;
  }
}
