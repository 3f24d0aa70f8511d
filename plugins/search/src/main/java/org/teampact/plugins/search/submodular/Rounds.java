package org.teampact.plugins.search.submodular;

/** The work of each task in successive rounds: short at first, so that easy problems end early. */
final class Rounds {
  private static final long LONG_ENOUGH = 1_500_000;
  private static final int FIRST_SWEEPS = 40;

  private final long longest;
  private long work;

  Rounds(Pool pool) {
    longest = Math.max(LONG_ENOUGH, 10 * pool.sweepWork());
    work = Math.min(longest, FIRST_SWEEPS * pool.sweepWork());
  }

  long next() {
    long now = work;
    work = Math.min(longest, work + work / 2);
    return now;
  }
}
