package org.teampact.plugins.search.submodular;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.teampact.api.solver.SolverContext;
import org.teampact.plugins.search.core.Allowance;
import org.teampact.plugins.search.core.Goal;
import org.teampact.plugins.search.core.Incumbent;
import org.teampact.plugins.search.core.Workers;

/**
 * Cools a {@link Walk} again and again, each run several times as long as the last. It works in
 * rounds, and hurries a run that the solve's limit would otherwise cut off while it is hot.
 */
final class Annealer implements Workers.Task {
  // Temperatures as fractions of a typical member's worth.
  private static final double HOTTEST = 0.12;
  private static final double COLDEST = 0.015;
  // The last part of a run cools much further, to shake off the last bad moves.
  private static final double QUENCH = 0.08;
  private static final double QUENCHED = 0.1;
  private static final double COOLING = StrictMath.log(COLDEST / HOTTEST);
  // A stage begins by recomputing the totals and the shortlist, which takes about a sweep.
  private static final int MOST_STAGES = 32;
  private static final int SWEEPS_PER_STAGE = 10;
  private static final int GROWTH = 3;
  private static final double EXPLORERS_GROWTH = 1.3;
  private static final int FIRST_RUN_SWEEPS = 10;
  private static final int LEAST_STEPS_PER_PRICE = 16;
  private static final int PRICES_PER_SWEEP = 32;
  private static final int SAMPLED_FLIPS = 16;

  private final Walk walk;
  private final Moves moves;
  private final RandomGenerator random;
  private final boolean explores;
  private double runWork;
  private double progress = 1;
  private int stages;
  private int stage;
  private int runs;
  private double worth;
  private int stepsPerPrice;
  private double workLeft = Double.POSITIVE_INFINITY;
  private long workSinceForecast;
  private double usedAtForecast = Double.NaN;

  /**
   * Creates an annealer that draws from one of the context's random streams.
   *
   * @param explores whether to make many short runs from nobody, and not long ones from the
   *     incumbent
   */
  Annealer(Pool pool, Incumbent incumbent, long stream, boolean explores) {
    this.explores = explores;
    random = incumbent.context().random(stream);
    walk = new Walk(pool, incumbent, random);
    moves =
        pool.isSubmodular && incumbent.goal().isLinear()
            ? new PreviewedMoves(walk, incumbent.goal(), random)
            : new BlindMoves(walk, random);
    runWork = (double) FIRST_RUN_SWEEPS * pool.sweepWork() / GROWTH;
  }

  /** Returns how many runs have ended. */
  int finishedRuns() {
    return progress >= 1 ? runs : runs - 1;
  }

  /** Foresees, between rounds, how much more work it will get before the solve's limit. */
  void forecast(SolverContext context, long mostWork) {
    double used = usedFraction(context);
    if (Double.isNaN(usedAtForecast) || used >= usedAtForecast + 0.02) {
      if (workSinceForecast > 0) {
        workLeft = workSinceForecast / (used - usedAtForecast) * Math.max(0, 0.96 - used);
      }
      usedAtForecast = used;
      workSinceForecast = 0;
    }
    workLeft = Math.min(workLeft, (double) mostWork);
  }

  private static double usedFraction(SolverContext context) {
    if (context.workLimit().isPresent()) {
      return (double) context.workDone() / (double) context.workLimit().getAsLong();
    }
    return context
        .timeLimit()
        .map(limit -> (double) context.elapsed().toNanos() / (double) limit.toNanos())
        .orElse(0.0);
  }

  @Override
  public void run(Incumbent incumbent, Allowance allowance) {
    if (walk.roster.pool.size() == 0) {
      runs++;
      return;
    }
    walk.best.follow(incumbent);
    while (!allowance.isSpent()) {
      long before = allowance.spent();
      if (progress >= 1) {
        startRun(incumbent, allowance);
      }
      if (stage <= progress * stages) {
        startStage();
      }
      walk.temperature = temperature();
      walk.penalty.fit(walk.temperature, walk.roster.size);
      for (int step = 0; step < stepsPerPrice && walk.roster.charge(allowance); step++) {
        moves.step();
        walk.record(incumbent, allowance);
      }
      walk.penalty.steer(walk.load());
      advance(allowance.spent() - before);
    }
    walk.best.offer(incumbent, allowance);
  }

  private double temperature() {
    double cooled = HOTTEST * StrictMath.exp(COOLING * progress);
    double quenching = Math.max(0, progress - (1 - QUENCH)) / QUENCH;
    return worth * cooled * (1 - (1 - QUENCHED) * quenching);
  }

  private void advance(long work) {
    progress += work * Math.max(1 / runWork, (1 - progress) / Math.max(1, workLeft));
    workLeft -= work;
    workSinceForecast += work;
  }

  private void startRun(Incumbent incumbent, Allowance allowance) {
    walk.best.offer(incumbent, allowance);
    Roster roster = walk.roster;
    roster.become(roster.pool.members(incumbent.team()));
    walk.best.follow(incumbent);
    walk.resume();
    worth = typicalWorth(incumbent.goal());
    if (runs++ == 0) {
      walk.penalty.setPrice(walk.load() > 0.5 ? worth * roster.size / 2 : 0);
    }
    if (explores) {
      roster.become(new int[0]);
      walk.best.follow(incumbent);
    }
    runWork *= explores ? EXPLORERS_GROWTH : GROWTH;
    // No longer run would fit after this one, so it takes all that is left.
    runWork = (1 + GROWTH) * runWork > workLeft ? Math.max(1, workLeft) : runWork;
    stages =
        (int)
            Math.min(
                MOST_STAGES, 1 + runWork / (double) (SWEEPS_PER_STAGE * roster.pool.sweepWork()));
    progress = 0;
    stage = 0;
    walk.temperature = temperature();
  }

  private void startStage() {
    stage = (int) (progress * stages) + 1;
    walk.resume();
    stepsPerPrice = Math.max(LEAST_STEPS_PER_PRICE, moves.prepare() / PRICES_PER_SWEEP);
  }

  /** Returns the scale of the score's changes: the median of what one agent means to it. */
  private double typicalWorth(Goal goal) {
    Roster roster = walk.roster;
    double[] worths =
        goal.isLinear() && roster.size > 0
            ? Arrays.stream(roster.members, 0, roster.size)
                .mapToDouble(
                    member -> goal.linearScore(roster.marginals[member], 0, roster.totalShare()))
                .toArray()
            : IntStream.range(0, SAMPLED_FLIPS).mapToDouble(this::effectOfFlip).toArray();
    worths =
        Arrays.stream(worths).filter(one -> one > 0 && Double.isFinite(one)).sorted().toArray();
    if (worths.length > 0) {
      return worths[worths.length / 2];
    }
    double dearest = Arrays.stream(roster.pool.costs).max().orElse(0);
    return dearest > 0 ? dearest : 1;
  }

  private double effectOfFlip(int sample) {
    Roster roster = walk.roster;
    int agent =
        sample % 2 == 0 && roster.size > 0
            ? roster.members[random.nextInt(roster.size)]
            : random.nextInt(roster.pool.size());
    roster.flip(agent);
    roster.settle();
    boolean works = Double.isFinite(roster.totalShare());
    double effect = works ? Math.abs(walk.judge.score(roster) - walk.score()) : 0;
    roster.flip(agent);
    return effect;
  }
}
