package org.teampact.plugins.search.submodular;

/**
 * The elements that several of a node's candidates could serve better than any hired agent does,
 * with benefits counted above the hired agents' best. Each has three kinds of prices, and the
 * inequalities hold for any values of them that keep the stated conditions.
 *
 * <p>For the value: a level v &ge; 0, since the largest benefit is at most v plus the sum of what
 * the benefits exceed v by.
 *
 * <p>For the shares: at most one member has a marginal here, which saves it at most its benefit b
 * times its share per loss q. Take a fee p &ge; 0 for each candidate, 0 unless its benefit is the
 * largest, and a rent N of at least their sum. Then the saving is at most N plus the sum over
 * members of max(-p, bq - N).
 */
final class OpenElements {
  private static final double LEVEL_STEP = 1;
  private static final double RENT_STEP = 1;
  private static final double CLAIM_STEP = 1.5;

  private final boolean isCoverage;
  private final Blend blend;
  private final Knapsack knapsack;

  // Kept from node to node, by element and by entry of the whole function.
  private final double[] levels;
  private final double[] rents;
  private final double[] fees;
  // How much of a candidate does without its marginal here in the fractional team.
  private final double[] waived;

  // The node's own elements, and their entries.
  private final int[] elements;
  private final double[] floors;
  private final int[] starts;
  private final int[] agents;
  private final int[] entries;
  private final double[] amounts;
  private int count;
  private int end;

  OpenElements(Benefits benefits, Blend blend, Knapsack knapsack) {
    this.blend = blend;
    this.knapsack = knapsack;
    isCoverage = benefits.isCoverage;
    int entryCount = benefits.byElement.indices.length;
    levels = new double[benefits.elementCount()];
    rents = new double[levels.length];
    fees = new double[entryCount];
    waived = new double[entryCount];
    elements = new int[levels.length];
    floors = new double[levels.length];
    starts = new int[levels.length + 1];
    agents = new int[entryCount];
    entries = new int[entryCount];
    amounts = new double[entryCount];
  }

  void clear() {
    count = 0;
    end = 0;
  }

  /** Adds a candidate to the element being listed, from the largest benefit down. */
  void add(int agent, int entry, double benefit) {
    agents[end] = agent;
    entries[end] = entry;
    amounts[end++] = benefit;
  }

  /** Ends an element; if only one candidate serves it, it goes to that one's own value instead. */
  void endElement(int element, double floor, double[] own) {
    if (end - starts[count] == 1) {
      end--;
      own[agents[end]] += amounts[end];
    } else if (end > starts[count]) {
      elements[count] = element;
      floors[count++] = floor;
      starts[count] = end;
    }
  }

  int entryCount() {
    return end;
  }

  /**
   * Takes a step with the prices, adds the elements to both inequalities, and returns the rents
   * times the number of terms that they went into.
   *
   * @param sharePerValue the scale of the rents
   */
  double price(double sharePerValue, double pace) {
    double magnitude = 0;
    for (int at = 0; at < count; at++) {
      double servers = 0;
      double claims = 0;
      int active = 0;
      for (int slot = starts[at]; slot < starts[at + 1]; slot++) {
        double lead = blend.lead[agents[slot]];
        servers += lead;
        claims += lead * (1 - waived[entries[slot]]);
        active += blend.taken[agents[slot]] > 0 ? 1 : 0;
      }
      double step = amounts[starts[at]] / Math.max(1, active);
      double level = moveLevel(at, LEVEL_STEP * step, servers);
      double rent = moveRent(at, RENT_STEP * step * sharePerValue, claims);
      knapsack.baseValue += level;
      knapsack.baseShare -= rent;
      magnitude += rent;
      charge(at, level, rent, CLAIM_STEP * pace);
    }
    return magnitude;
  }

  private double moveLevel(int at, double step, double servers) {
    double level = levels[elements[at]] - floors[at] - step;
    int slot = starts[at];
    if (isCoverage) {
      level += step * servers;
    } else {
      // An implicit step, since only those who bring more than the new level press on it.
      for (; slot < starts[at + 1] && level < amounts[slot]; slot++) {
        level += step * blend.lead[agents[slot]];
      }
      slot = Math.max(starts[at], slot - 1);
    }
    level = level < 0 ? 0 : level > amounts[slot] ? amounts[slot] : level;
    levels[elements[at]] = floors[at] + level;
    return level;
  }

  private double moveRent(int at, double step, double claims) {
    double rent = rents[elements[at]] + step * (claims - 1);
    double largest = amounts[starts[at]];
    double total = 0;
    int payers = 0;
    for (int slot = starts[at]; slot < starts[at + 1]; slot++) {
      int entry = entries[slot];
      double fee = fees[entry] + step * blend.lead[agents[slot]] * waived[entry];
      fee = fee > 0 && amounts[slot] == largest ? fee : 0;
      fees[entry] = fee;
      total += fee;
      payers += fee > 0 ? 1 : 0;
    }
    // Projects onto the fees that the rent covers; a partial projection makes the rent creep up.
    while (total > rent) {
      double shift = (total - rent) / (payers + 1);
      int before = payers;
      total = 0;
      payers = 0;
      for (int slot = starts[at]; before > 0 && slot < starts[at + 1]; slot++) {
        double fee = fees[entries[slot]] > shift ? fees[entries[slot]] - shift : 0;
        fees[entries[slot]] = fee;
        total += fee;
        payers += fee > 0 ? 1 : 0;
      }
      rent = payers == before ? total : rent + shift;
    }
    rents[elements[at]] = rent;
    return rent;
  }

  private void charge(int at, double level, double rent, double claimStep) {
    for (int slot = starts[at]; slot < starts[at + 1]; slot++) {
      int agent = agents[slot];
      int entry = entries[slot];
      double amount = amounts[slot];
      double saving = amount * blend.sharePerLoss[agent];
      double advantage = saving - rent + fees[entry];
      knapsack.values[agent] += amount > level ? amount - level : 0;
      knapsack.shares[agent] += fees[entry] - 0.5 * (advantage + Math.abs(advantage));
      double waiver = saving > 0 ? waived[entry] - claimStep * advantage / saving : 1;
      waiver = waiver < 0 ? 0 : waiver > 1 ? 1 : waiver;
      waived[entry] = waiver;
      blend.expected[agent] += amount * (1 - waiver);
    }
  }

  /** Adds to each candidate's overlap what it shares with the others of the fractional team. */
  void addOverlaps(double[] overlaps) {
    for (int at = 0; at < count; at++) {
      double servers = 0;
      for (int slot = starts[at]; slot < starts[at + 1]; slot++) {
        servers += blend.taken[agents[slot]];
      }
      for (int slot = starts[at]; slot < starts[at + 1]; slot++) {
        overlaps[agents[slot]] += amounts[slot] * (servers - blend.taken[agents[slot]]);
      }
    }
  }
}
