package org.teampact.runner.solve;

/** A solver's answer failed the audit. */
public final class FaultySolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  FaultySolverException(String solver, String finding) {
    super(
        "the solver %s is faulty: %s. Its answer is withheld. Try another solver, and if the value"
                .formatted(solver, finding)
            + " function is an outside plugin's, test its declared classes with 'teampact check'.");
  }
}
