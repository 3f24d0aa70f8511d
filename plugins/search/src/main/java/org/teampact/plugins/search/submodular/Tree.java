package org.teampact.plugins.search.submodular;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.teampact.plugins.search.core.Allowance;
import org.teampact.plugins.search.core.Incumbent;

/**
 * The open subproblems of a branch and bound. Each round deals those with the highest bounds to the
 * {@link Diver}s, so the overall bound falls as the search goes, and holds whenever it stops.
 */
final class Tree {
  private static final int MOST_DEALT_EACH = 64;
  // Beyond this many stored agents the lowest bounds go first, which frees memory.
  private static final long MOST_STORED = 20_000_000;
  private static final int STORED_PER_SUBPROBLEM = 24;

  private record Entry(Subproblem subproblem, long number) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      int byBound = Double.compare(other.subproblem.bound(), subproblem.bound());
      return byBound != 0 ? byBound : Long.compare(number, other.number);
    }
  }

  private final ScoreGrid grid;
  private final Ceilings ceilings;
  private final NavigableSet<Entry> open = new TreeSet<>();
  private final List<Diver> divers = new ArrayList<>();
  private long added;
  private long stored;

  Tree(Pool pool, Incumbent incumbent, Allowance allowance) {
    grid = new ScoreGrid(pool, incumbent.goal());
    ceilings = new Ceilings(pool, incumbent, allowance);
    add(Subproblem.of(pool));
  }

  private void add(Subproblem subproblem) {
    open.add(new Entry(subproblem, added++));
    stored += subproblem.agents().length + STORED_PER_SUBPROBLEM;
  }

  /** Returns whether every team has been dealt with. */
  boolean isExhausted() {
    return open.isEmpty();
  }

  /** Returns whether nothing has been branched on yet. */
  boolean isAtRoot() {
    return !open.isEmpty() && open.first().subproblem().isRoot();
  }

  /** Returns the work of looking at every agent who is still in question. */
  long sweepWork() {
    return open.first().subproblem().pool().sweepWork();
  }

  /** Deals subproblems to at most so many divers, who must be run and then {@link #collect}ed. */
  List<Diver> deal(int mostDivers) {
    int count = Math.min(mostDivers, open.size());
    while (divers.size() < count) {
      divers.add(new Diver(grid, ceilings));
    }
    boolean isFull = stored > MOST_STORED;
    for (int dealt = 0; dealt < count * MOST_DEALT_EACH && !open.isEmpty(); dealt++) {
      Entry entry = isFull ? open.last() : open.first();
      open.remove(entry);
      stored -= entry.subproblem().agents().length + STORED_PER_SUBPROBLEM;
      divers.get(dealt % count).subproblems.addLast(entry.subproblem());
    }
    return List.copyOf(divers.subList(0, count));
  }

  /** Takes back what the divers left open, and tells the incumbent the overall bound. */
  void collect(Incumbent incumbent) {
    for (Diver diver : divers) {
      while (!diver.subproblems.isEmpty()) {
        add(diver.subproblems.removeFirst());
      }
    }
    double highest = open.isEmpty() ? Double.NEGATIVE_INFINITY : open.first().subproblem().bound();
    double pruned = Math.min(incumbent.cutoff(), grid.roundedDown(incumbent.cutoff()));
    incumbent.tightenBound(Math.max(pruned, grid.roundedDown(highest)));
  }
}
