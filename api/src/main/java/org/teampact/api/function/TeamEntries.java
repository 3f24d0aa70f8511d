package org.teampact.api.function;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.teampact.api.number.ExactSum;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/**
 * The entries in a team's rows of a matrix, numbered from 0 member by member. Their columns are
 * renumbered as slots, so that a small team costs little however wide the matrix is.
 */
final class TeamEntries {
  private final int[] starts;
  private final int[] entries;
  private final int[] slots;
  private final int slotCount;

  TeamEntries(Matrix matrix, Team team) {
    int[] members = team.toArray();
    starts = new int[members.length + 1];
    for (int position = 0; position < members.length; position++) {
      int member = members[position];
      starts[position + 1] = starts[position] + matrix.rowEnd(member) - matrix.rowStart(member);
    }
    entries = new int[starts[members.length]];
    slots = new int[entries.length];
    for (int position = 0; position < members.length; position++) {
      int entry = matrix.rowStart(members[position]);
      for (int index = starts[position]; index < starts[position + 1]; index++) {
        slots[index] = matrix.column(entry);
        entries[index] = entry++;
      }
    }
    if (matrix.columnCount() <= 32L * entries.length) {
      slotCount = matrix.columnCount();
    } else {
      // The search is deterministic, so a repeated column is always found at the same place.
      int[] sorted = slots.clone();
      Arrays.sort(sorted);
      Arrays.setAll(slots, index -> Arrays.binarySearch(sorted, slots[index]));
      slotCount = sorted.length;
    }
  }

  int size() {
    return entries.length;
  }

  int slotCount() {
    return slotCount;
  }

  /** Returns the indices that belong to the member at a position. */
  IntStream ofMember(int position) {
    return IntStream.range(starts[position], starts[position + 1]);
  }

  /** Returns the matrix's own number for the entry at an index. */
  int entry(int index) {
    return entries[index];
  }

  int slot(int index) {
    return slots[index];
  }

  /** Returns each member's sum of non-negative terms, given by index both rounded and exactly. */
  Numbers sumByMember(IntToDoubleFunction rounded, IntFunction<Rational> exact) {
    double[] sums = new double[starts.length - 1];
    Arrays.setAll(sums, position -> ofMember(position).mapToDouble(rounded).sum());
    return Numbers.lazy(
        sums,
        position -> {
          ExactSum sum = new ExactSum();
          ofMember(position).mapToObj(exact).forEach(sum::add);
          return sum.toRational();
        });
  }
}
