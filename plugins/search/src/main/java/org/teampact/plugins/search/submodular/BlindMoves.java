package org.teampact.plugins.search.submodular;

import java.util.random.RandomGenerator;

/**
 * Moves for any function and objective, each judged only once it is made: a few agents join or
 * leave at once, and whoever can then no longer be made to work leaves too.
 */
final class BlindMoves implements Moves {
  private static final int MOST_TRIES = 32;
  private static final int AGENTS_PER_TRY = 8;
  private static final int LEAVERS_TRIED = 4;
  private static final int MOST_EVICTION_ROUNDS = 3;

  private final Walk walk;
  private final Roster roster;
  private final RandomGenerator random;

  BlindMoves(Walk walk, RandomGenerator random) {
    this.walk = walk;
    this.random = random;
    roster = walk.roster;
  }

  @Override
  public int prepare() {
    return roster.pool.size();
  }

  @Override
  public void step() {
    walk.begin();
    int kind = random.nextInt(8);
    int leaving = kind < 3 ? 0 : groupSize(kind == 4 || kind == 7);
    int joining = kind == 3 || kind == 4 ? 0 : groupSize(kind == 2 || kind == 7);
    for (; leaving > 0 && roster.size > 0; leaving--) {
      walk.flip(leaver());
    }
    for (int joined = 0; joined < joining && roster.size < roster.pool.size(); joined++) {
      walk.flip(newcomer());
    }
    roster.settle();
    for (int round = 0; round < MOST_EVICTION_ROUNDS && evictUnpaid(); round++) {
      roster.settle();
    }
    walk.finish();
  }

  private int groupSize(boolean mayBeSeveral) {
    return mayBeSeveral ? 1 + Integer.numberOfTrailingZeros(random.nextInt() << 1 | 1 << 7) : 1;
  }

  private int anyOutsider() {
    int agent = random.nextInt(roster.pool.size());
    while (roster.contains(agent)) {
      agent = agent + 1 == roster.pool.size() ? 0 : agent + 1;
    }
    return agent;
  }

  /** Returns the cheapest to motivate of some outsiders: often a complement of the last hire. */
  private int newcomer() {
    int chosen = anyOutsider();
    double least = Double.POSITIVE_INFINITY;
    int mostTries = Math.min(MOST_TRIES, 2 + roster.pool.size() / AGENTS_PER_TRY);
    for (int tries = random.nextInt(mostTries); tries > 0; tries--) {
      int agent = anyOutsider();
      double share = roster.shareAt(agent, roster.preview(agent));
      if (share < least) {
        least = share;
        chosen = agent;
      }
    }
    return chosen;
  }

  /** Returns the member with the largest share of a few. */
  private int leaver() {
    int chosen = roster.members[random.nextInt(roster.size)];
    for (int tries = random.nextInt(LEAVERS_TRIED); tries > 0; tries--) {
      int member = roster.members[random.nextInt(roster.size)];
      chosen = roster.share(member) > roster.share(chosen) ? member : chosen;
    }
    return chosen;
  }

  private boolean evictUnpaid() {
    boolean evicted = false;
    for (int position = roster.size - 1;
        position >= 0 && roster.totalShare() == Double.POSITIVE_INFINITY;
        position--) {
      if (roster.share(roster.members[position]) == Double.POSITIVE_INFINITY) {
        evicted |= walk.flip(roster.members[position]);
      }
    }
    return evicted;
  }
}
