package org.teampact.runner.lab.check;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.teampact.api.number.Rational;

/**
 * The cheapest way to cover each member of a team exactly once by weighted parts, in fractions. It
 * pivots the suggested parts into a basis, then checks the basis's prices against every part, and
 * pivots on while one is overpriced. The final prices are the heaviest clause.
 */
final class CheapestCover {
  private final Rational[] worths;
  private final int members;
  private final int[] basis;
  // A row is a basic part's weight, followed by its row of the basis's inverse.
  private final Rational[][] rows;
  private final Rational[] prices;
  private final Rational[] partPrices;

  /** Solves for the parts' worths, by their bits; the suggestions change only the speed. */
  CheapestCover(Rational[] worths, int[] suggested) {
    this.worths = worths;
    members = Integer.numberOfTrailingZeros(worths.length);
    basis = IntStream.range(0, members).map(member -> 1 << member).toArray();
    rows = new Rational[members][members + 1];
    for (int row = 0; row < members; row++) {
      Arrays.fill(rows[row], Rational.ZERO);
      rows[row][0] = Rational.ONE;
      rows[row][row + 1] = Rational.ONE;
    }
    prices = Arrays.stream(basis).mapToObj(part -> worths[part]).toArray(Rational[]::new);
    partPrices = new Rational[worths.length];
    for (int part = overpriced(suggested); part > 0; part = overpriced(suggested)) {
      enter(part);
    }
    for (int part = mostOverpriced(); part > 0; part = mostOverpriced()) {
      enter(part);
    }
  }

  /** Returns the positive weights, by part. */
  SortedMap<Integer, Rational> weights() {
    SortedMap<Integer, Rational> weights = new TreeMap<>();
    IntStream.range(0, members)
        .filter(row -> rows[row][0].signum() > 0)
        .forEach(row -> weights.put(basis[row], rows[row][0]));
    return weights;
  }

  /** Returns the parts whose price is their worth. No part's is more. */
  IntStream tightParts() {
    return IntStream.range(0, worths.length).filter(part -> partPrices[part].equals(worths[part]));
  }

  private int overpriced(int[] candidates) {
    return Arrays.stream(candidates)
        .filter(part -> sum(prices, 0, part).compareTo(worths[part]) > 0)
        .findFirst()
        .orElse(0);
  }

  private int mostOverpriced() {
    int worst = 0;
    Rational worstExcess = Rational.ZERO;
    partPrices[0] = Rational.ZERO;
    for (int part = 1; part < worths.length; part++) {
      partPrices[part] =
          partPrices[part & (part - 1)].plus(prices[Integer.numberOfTrailingZeros(part)]);
      if (partPrices[part].compareTo(worths[part]) > 0) {
        Rational excess = partPrices[part].minus(worths[part]);
        worst = excess.compareTo(worstExcess) > 0 ? part : worst;
        worstExcess = worstExcess.max(excess);
      }
    }
    return worst;
  }

  private void enter(int part) {
    Rational[] column = Arrays.stream(rows).map(row -> sum(row, 1, part)).toArray(Rational[]::new);
    int leaving =
        IntStream.range(0, members)
            .filter(row -> column[row].signum() > 0)
            .reduce((one, other) -> leavesFirst(one, other, column) ? one : other)
            .orElseThrow();
    Rational[] pivot = rows[leaving];
    Arrays.setAll(pivot, cell -> pivot[cell].dividedBy(column[leaving]));
    for (int row = 0; row < members; row++) {
      for (int cell = 0; row != leaving && column[row].signum() != 0 && cell <= members; cell++) {
        rows[row][cell] = rows[row][cell].minus(pivot[cell].times(column[row]));
      }
    }
    Rational excess = sum(prices, 0, part).minus(worths[part]);
    Arrays.setAll(prices, member -> prices[member].minus(excess.times(pivot[member + 1])));
    basis[leaving] = part;
  }

  /** The lexicographic ratio test, under which no basis comes twice. */
  private boolean leavesFirst(int one, int other, Rational[] column) {
    int order = 0;
    for (int cell = 0; order == 0 && cell <= members; cell++) {
      order = rows[one][cell].times(column[other]).compareTo(rows[other][cell].times(column[one]));
    }
    return order < 0;
  }

  private static Rational sum(Rational[] byMember, int offset, int part) {
    Rational sum = Rational.ZERO;
    for (int rest = part; rest != 0; rest &= rest - 1) {
      sum = sum.plus(byMember[offset + Integer.numberOfTrailingZeros(rest)]);
    }
    return sum;
  }
}
