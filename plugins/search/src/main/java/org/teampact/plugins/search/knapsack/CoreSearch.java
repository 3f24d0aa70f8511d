package org.teampact.plugins.search.knapsack;

import org.teampact.plugins.search.core.Allowance;
import org.teampact.plugins.search.core.Incumbent;

/** A search over ever more of a knapsack's {@link Flips}, which can be paused. */
interface CoreSearch {
  /** Searches on, offers what it finds, and returns whether it has done all that it can. */
  boolean run(Incumbent incumbent, Allowance allowance);

  /** Returns a bound on the knapsack's teams as of the last run. */
  double bound();
}
