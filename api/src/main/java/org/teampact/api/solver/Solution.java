package org.teampact.api.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.teampact.api.function.Team;

/** A solver's team with its evidence. Immutable; it claims nothing until told to. */
public final class Solution {
  private final Team team;
  private final double upperBound;
  private final boolean optimal;
  private final double guarantee;
  private final StopReason stopReason;
  private final List<String> notes;

  private Solution(
      Team team,
      double upperBound,
      boolean optimal,
      double guarantee,
      StopReason stopReason,
      List<String> notes) {
    this.team = team;
    this.upperBound = upperBound;
    this.optimal = optimal;
    this.guarantee = guarantee;
    this.stopReason = stopReason;
    this.notes = notes;
  }

  /** Returns a team with no claim, from a method that finished. */
  public static Solution of(Team team) {
    double none = Double.POSITIVE_INFINITY;
    return new Solution(team, none, false, none, StopReason.FINISHED, List.of());
  }

  /** Claims a proof that no admissible team scores more, to a relative 1e-9. */
  public Solution provedOptimal() {
    return new Solution(team, upperBound, true, guarantee, stopReason, notes);
  }

  /** Claims a proof that no admissible team scores above a bound; infinity claims nothing. */
  public Solution withUpperBound(double bound) {
    if (Double.isNaN(bound)) {
      throw new IllegalArgumentException("an upper bound cannot be NaN");
    }
    return new Solution(team, bound, optimal, guarantee, stopReason, notes);
  }

  /** Claims that this run's settings put the optimum within a factor, at least 1, of the score. */
  public Solution withGuarantee(double factor) {
    if (!(factor >= 1)) {
      throw new IllegalArgumentException("a guarantee must be at least 1: " + factor);
    }
    return new Solution(team, upperBound, optimal, factor, stopReason, notes);
  }

  /** Records why the solver returned. */
  public Solution stoppedBy(StopReason reason) {
    return new Solution(team, upperBound, optimal, guarantee, reason, notes);
  }

  /** Adds a sentence for the user, such as the method used or why no guarantee is claimed. */
  public Solution withNote(String note) {
    List<String> all = new ArrayList<>(notes);
    all.add(note);
    return new Solution(team, upperBound, optimal, guarantee, stopReason, List.copyOf(all));
  }

  /** Returns the team. */
  public Team team() {
    return team;
  }

  /** Returns the proved bound on every admissible team's score, if one was claimed. */
  public OptionalDouble upperBound() {
    return claimed(upperBound);
  }

  /** Returns whether the team was proved optimal. */
  public boolean isOptimal() {
    return optimal;
  }

  /** Returns the proved worst-case factor, if one was claimed. */
  public OptionalDouble guarantee() {
    return claimed(guarantee);
  }

  /** Returns why the solver returned. */
  public StopReason stopReason() {
    return stopReason;
  }

  /** Returns the sentences for the user. */
  public List<String> notes() {
    return notes;
  }

  private static OptionalDouble claimed(double figure) {
    return figure == Double.POSITIVE_INFINITY ? OptionalDouble.empty() : OptionalDouble.of(figure);
  }
}
