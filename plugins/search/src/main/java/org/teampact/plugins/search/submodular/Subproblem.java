package org.teampact.plugins.search.submodular;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The teams that hold some hired agents and any of some candidates.
 *
 * @param agents the hired agents and then the candidates, numbered in the pool; never changed
 * @param bound a score that none of these teams beats, unless the incumbent does too
 * @param isRoot whether these are all the teams that are left, since nothing was branched on
 */
@SuppressWarnings("ArrayRecordComponent")
record Subproblem(Pool pool, int[] agents, int hired, double bound, boolean isRoot) {
  /** Returns the subproblem of all a pool's teams. */
  static Subproblem of(Pool pool) {
    int[] everyone = IntStream.range(0, pool.size()).toArray();
    return new Subproblem(pool, everyone, 0, Double.POSITIVE_INFINITY, true);
  }

  /** Returns the same teams in a pool that holds nobody else. */
  Subproblem compacted() {
    int[] kept = agents.clone();
    Arrays.sort(kept);
    int[] renumbered = Arrays.stream(agents).map(one -> Arrays.binarySearch(kept, one)).toArray();
    return new Subproblem(pool.select(kept), renumbered, hired, bound, isRoot);
  }
}
