package org.teampact.api.solver;

import org.teampact.api.InputException;

/** A solver has no team to return, since a constraint rejects even the empty one. */
public final class NoAdmissibleTeamException extends InputException {
  private static final long serialVersionUID = 1;

  /**
   * Creates the failure.
   *
   * @param proved whether every team was ruled out, rather than none found
   */
  public NoAdmissibleTeamException(boolean proved) {
    super(
        proved
            ? "no team satisfies the constraints, not even the empty one. Loosen a constraint"
            : "no team that satisfies the constraints was found, and they reject the empty one."
                + " Loosen a constraint, raise the time limit or try another solver");
  }
}
