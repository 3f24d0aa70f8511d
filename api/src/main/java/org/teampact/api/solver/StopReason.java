package org.teampact.api.solver;

/** Why a solver returned. Later releases may add more. */
public enum StopReason {
  /** The method ran to its end, with or without a proof. */
  FINISHED,
  /** The score came within the gap from the bound that the user asked for. */
  GAP_REACHED,
  /** The time ran out, so another run may give another answer. */
  TIME_LIMIT,
  /** The allowed work was done. */
  WORK_LIMIT,
  /** The user interrupted. */
  INTERRUPTED
}
