package org.teampact.plugins.search.submodular;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.teampact.plugins.search.core.Allowance;
import org.teampact.plugins.search.core.Incumbent;
import org.teampact.plugins.search.core.Workers;

/**
 * Searches the subproblems that it is dealt depth first, hiring before rejecting. What is left when
 * its round ends goes back to the {@link Tree}.
 */
final class Diver implements Workers.Task {
  // A root that has lost this many agents, and this part of them, moves to a pool of its own.
  private static final int LEAST_DROPPED = 32;
  private static final double LEAST_DROPPED_PART = 0.4;

  /** The subproblems to search; after a round, those that are still open. */
  final Deque<Subproblem> subproblems = new ArrayDeque<>();

  private final ScoreGrid grid;
  private final Ceilings ceilings;
  private @Nullable Examiner examiner;
  // The root that the examiner has measured and was tightening when the last round ended.
  private @Nullable Subproblem pausedRoot;

  // The nodes whose rejecting branch is still to come; its agent is their first candidate.
  private int[] hiredCounts = new int[0];
  private int[] liveCounts = new int[0];
  private double[] bounds = new double[0];
  private int depth;

  Diver(ScoreGrid grid, Ceilings ceilings) {
    this.grid = grid;
    this.ceilings = ceilings;
  }

  @Override
  public void run(Incumbent incumbent, Allowance allowance) {
    while (!subproblems.isEmpty() && !allowance.isSpent()) {
      Subproblem subproblem = subproblems.removeFirst();
      if (subproblem.bound() > grid.threshold(incumbent.cutoff())) {
        dive(subproblem, examinerOf(subproblem.pool(), incumbent, allowance), incumbent, allowance);
      }
    }
  }

  private Examiner examinerOf(Pool pool, Incumbent incumbent, Allowance allowance) {
    if (examiner == null || examiner.pool != pool) {
      examiner = new Examiner(pool, ceilings, incumbent);
      hiredCounts = new int[pool.size()];
      liveCounts = new int[pool.size()];
      bounds = new double[pool.size()];
      allowance.spend(pool.sweepWork());
    }
    return examiner;
  }

  @SuppressWarnings("ReferenceEquality")
  private void dive(Subproblem start, Examiner at, Incumbent incumbent, Allowance allowance) {
    Node node = at.node;
    boolean isMeasured = start == pausedRoot;
    boolean isRoot = start.isRoot();
    boolean isNewTeam = true;
    pausedRoot = null;
    at.load(start);
    depth = 0;
    do {
      double threshold = grid.threshold(incumbent.cutoff());
      Examiner.Finding finding =
          at.bound > threshold ? Examiner.Finding.OPEN : Examiner.Finding.CLOSED;
      if (finding == Examiner.Finding.OPEN && !isMeasured) {
        finding = at.measure(threshold, isNewTeam, incumbent, allowance);
      }
      isMeasured = finding == Examiner.Finding.OPEN;
      if (isMeasured) {
        finding = at.tighten(grid.threshold(incumbent.cutoff()), isRoot, incumbent, allowance);
      }
      if (finding == Examiner.Finding.UNFINISHED) {
        handBack(at, isRoot);
        pausedRoot = isRoot && isMeasured ? subproblems.getFirst() : null;
        return;
      }
      if (isRoot && finding != Examiner.Finding.CLOSED && hasShrunk(node, at.pool)) {
        handBack(at, true);
        subproblems.addFirst(subproblems.removeFirst().compacted());
        return;
      }
      if (finding == Examiner.Finding.OPEN) {
        descend(at);
        isRoot = false;
      } else if (finding == Examiner.Finding.CLOSED && !backtrack(at)) {
        return;
      }
      isNewTeam = finding != Examiner.Finding.CLOSED;
      isMeasured = false;
    } while (allowance.spend(8));
    handBack(at, isRoot);
  }

  private static boolean hasShrunk(Node node, Pool pool) {
    return pool.size() - node.live >= Math.max(LEAST_DROPPED, LEAST_DROPPED_PART * pool.size());
  }

  private void descend(Examiner at) {
    hiredCounts[depth] = at.node.hired;
    liveCounts[depth] = at.node.live;
    bounds[depth++] = at.bound;
    at.node.hire(at.node.hired);
  }

  private boolean backtrack(Examiner at) {
    if (depth == 0) {
      return false;
    }
    at.bound = bounds[--depth];
    at.node.hired = hiredCounts[depth];
    at.node.live = liveCounts[depth];
    at.node.reject(at.node.hired);
    return true;
  }

  private void handBack(Examiner at, boolean isRoot) {
    do {
      int[] agents = Arrays.copyOf(at.node.agents, at.node.live);
      subproblems.addFirst(new Subproblem(at.pool, agents, at.node.hired, at.bound, isRoot));
    } while (backtrack(at));
  }
}
