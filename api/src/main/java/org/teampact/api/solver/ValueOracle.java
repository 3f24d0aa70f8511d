package org.teampact.api.solver;

import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.teampact.api.NotApplicableException;
import org.teampact.api.function.Symmetry;
import org.teampact.api.function.Team;
import org.teampact.api.model.Instance;
import org.teampact.api.number.Rational;

/** A solver's way to f, reward included, that counts each query. Thread-safe. */
public final class ValueOracle {
  private final Instance instance;
  private final Optional<Symmetry> symmetry;
  private final boolean checksState;
  private final LongAdder queries = new LongAdder();

  ValueOracle(Instance instance, boolean checksState) {
    this.instance = instance;
    this.checksState = checksState;
    symmetry = instance.structure(Symmetry.class);
  }

  /** Returns f(team), as one query. */
  public double value(Team team) {
    queries.increment();
    return instance.value(team);
  }

  /**
   * Returns f(k) of a function with a {@link Symmetry}, as one query.
   *
   * @throws NotApplicableException for any other function
   */
  public Rational valueOfSize(long size) {
    queries.increment();
    return symmetry
        .orElseThrow(() -> new NotApplicableException("the value function is not symmetric"))
        .value(size);
  }

  /** Returns a new, empty team to change step by step. Every function has one. */
  public TeamState newState() {
    return new TeamState(instance, queries, checksState);
  }

  /** Counts values or marginals that a solver computed itself from the function's structure. */
  public void count(long computed) {
    queries.add(computed);
  }

  /** Returns the number of queries so far. */
  public long queries() {
    return queries.sum();
  }
}
