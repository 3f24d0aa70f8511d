package org.teampact.api.function;

/**
 * A function's running totals for one changing team. One search owns it, so it need not be
 * thread-safe, and it should allocate nothing. Callers add and ask the gain of outsiders only, and
 * remove and ask the marginal of members only. Answers may drift by 1e-10 of the largest value that
 * the state has held; decisions at a limit are never made from them.
 */
public interface IncrementalState {
  /** Adds an outsider. */
  void add(int agent);

  /** Removes a member. */
  void remove(int agent);

  /** Returns f(S). */
  double value();

  /** Returns f(S + agent) - f(S) for an outsider. */
  double gain(int agent);

  /** Returns f(S) - f(S - agent) for a member. */
  double marginal(int agent);

  /**
   * Lists the other members whose marginals the last {@link #add} or {@link #remove} may have
   * changed, each once, so that a search need not ask for them all.
   *
   * @param members receives them; it has room for every agent
   * @return how many were written, or -1 if any member's marginal may have changed
   */
  default int lastChanged(int[] members) {
    return -1;
  }
}
