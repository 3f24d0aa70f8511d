package org.teampact.api.hunt;

import org.teampact.api.NotApplicableException;

/**
 * A family of instances in which {@code teampact hunt} searches for worst cases. The family gives
 * the value functions; the host chooses the costs, and does the searching, rounding and confirming.
 */
@FunctionalInterface
public interface InstanceFamily {
  /**
   * Returns the family's functions of a number of agents, few enough to list every team.
   *
   * @throws NotApplicableException if the family has none of that size
   */
  FunctionSpace functions(int agents);
}
