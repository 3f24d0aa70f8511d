package org.teampact.api.function;

/**
 * Classes of monotone set functions. Each speaks of f(S) - f(empty), so an offset changes none.
 * Later releases may add more.
 */
public enum FunctionClass {
  /** An agent's marginal is the same in every team. */
  ADDITIVE,
  /** An agent's marginal never rises as the team grows. */
  SUBMODULAR,
  /** The maximum of non-negative additive functions; also called fractionally subadditive. */
  XOS,
  /** A union is worth at most the sum of its parts. */
  SUBADDITIVE,
  /** An agent's marginal never falls as the team grows. */
  SUPERMODULAR,
  /** The value depends on the team's size alone. */
  SYMMETRIC;

  /** Returns whether every function of this class is in the other too. */
  public boolean implies(FunctionClass other) {
    return this == other
        || switch (this) {
          case ADDITIVE -> other != SYMMETRIC;
          case SUBMODULAR -> other == XOS || other == SUBADDITIVE;
          case XOS -> other == SUBADDITIVE;
          case SUBADDITIVE, SUPERMODULAR, SYMMETRIC -> false;
        };
  }
}
