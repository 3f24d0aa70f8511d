package org.teampact.plugins.search.submodular;

import java.util.Arrays;

/**
 * A facility-location function in primitive arrays: each element is worth the largest benefit that
 * a member brings to it. Coverage is the case in which all of an element's benefits are equal. An
 * element that only one agent serves is folded into that agent's own value. Immutable.
 */
final class Benefits {
  /** Whether each element's benefits are all equal, and exactly so. */
  final boolean isCoverage;

  /** The value that each agent adds to any team. */
  final double[] own;

  /** The value of each agent alone. */
  final double[] alone;

  /** A line per agent, listing elements. */
  final Lines byAgent;

  /** A line per element, listing agents from the largest benefit down. */
  final Lines byElement;

  private Benefits(boolean isCoverage, double[] own, Lines byAgent, int elementCount) {
    this.isCoverage = isCoverage;
    this.own = own;
    this.byAgent = byAgent;
    byElement = byAgent.transposed(elementCount);
    if (!isCoverage) {
      byElement.sortEachDescending();
    }
    alone = new double[own.length];
    Arrays.setAll(alone, agent -> own[agent] + byAgent.sum(agent));
  }

  /** Returns the function on some agents of these lines, who are numbered anew in that order. */
  static Benefits of(boolean isCoverage, Lines lines, double[] own, int[] agents) {
    int[] servers = new int[lines.width()];
    int entries = 0;
    for (int agent : agents) {
      for (int entry = lines.starts[agent]; entry < lines.starts[agent + 1]; entry++) {
        servers[lines.indices[entry]]++;
        entries++;
      }
    }
    int[] numbers = new int[servers.length];
    Arrays.fill(numbers, -1);
    int elementCount = 0;
    double[] folded = new double[agents.length];
    Lines.Builder shared = new Lines.Builder(agents.length, entries);
    for (int at = 0; at < agents.length; at++) {
      folded[at] = own[agents[at]];
      for (int entry = lines.starts[agents[at]]; entry < lines.starts[agents[at] + 1]; entry++) {
        int element = lines.indices[entry];
        if (servers[element] == 1) {
          folded[at] += lines.amounts[entry];
        } else {
          numbers[element] = numbers[element] < 0 ? elementCount++ : numbers[element];
          shared.add(numbers[element], lines.amounts[entry]);
        }
      }
      shared.endLine();
    }
    return new Benefits(isCoverage, folded, shared.build(), elementCount);
  }

  /** Returns the function on some of the agents, who are numbered anew in that order. */
  Benefits select(int[] agents) {
    return of(isCoverage, byAgent, own, agents);
  }

  int elementCount() {
    return byElement.count();
  }
}
