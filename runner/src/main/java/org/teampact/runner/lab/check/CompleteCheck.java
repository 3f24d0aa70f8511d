package org.teampact.runner.lab.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.teampact.api.function.Team;
import org.teampact.api.model.Instance;
import org.teampact.runner.lab.Deadline;

/**
 * Decides each property from the values of all teams. Doubles only pass over inequalities that hold
 * by a wide margin; the others are settled in fractions. Small teams come first, for short
 * witnesses.
 */
final class CompleteCheck {
  static final int MOST_AGENTS = 16;

  /** The most agents for a linear program per team, or for all pairs of overlapping teams. */
  static final int MOST_AGENTS_FOR_HARD_CASES = 12;

  private static final double WIDE_MARGIN = 1e-12;

  private final int agents;
  private final Reading[] readings;
  private final double[] values;
  private final int[] smallFirst;
  private final Verdicts verdicts;
  private final Deadline deadline;

  private CompleteCheck(Reading[] readings, Verdicts verdicts, Deadline deadline) {
    this.readings = readings;
    this.verdicts = verdicts;
    this.deadline = deadline;
    agents = Integer.numberOfTrailingZeros(readings.length);
    values = Arrays.stream(readings).mapToDouble(each -> each.value().doubleValue()).toArray();
    smallFirst =
        IntStream.range(0, readings.length)
            .boxed()
            .sorted(Comparator.comparingInt(Integer::bitCount))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Decides what it can; a property stays open if the deadline passes or its test is too large. */
  static void run(Instance instance, Verdicts verdicts, Deadline deadline) {
    Reading[] readings = new Reading[1 << instance.agentCount()];
    for (int team = 0; team < readings.length; team++) {
      if (deadline.hasPassed()) {
        return;
      }
      readings[team] = Reading.of(instance, Team.ofBits(team));
    }
    new CompleteCheck(readings, verdicts, deadline).decideAll();
  }

  private void decideAll() {
    decide(Property.SYMMETRIC, "every team tried", this::testSymmetry);
    decide(Property.SUBMODULAR, "every marginal tried", team -> testMarginals(team, false));
    decide(Property.SUPERMODULAR, "every marginal tried", team -> testMarginals(team, true));
    decide(Property.MONOTONE, "every marginal tried", this::testMonotonicity);
    if (verdicts.isProved(Property.SUBMODULAR) && verdicts.isProved(Property.SUPERMODULAR)) {
      verdicts.prove(Property.ADDITIVE, "both submodular and supermodular");
    }
    boolean monotone = verdicts.isProved(Property.MONOTONE);
    if (monotone && verdicts.isProved(Property.SUBMODULAR)) {
      verdicts.prove(Property.XOS, "monotone and submodular");
      verdicts.prove(Property.SUBADDITIVE, "monotone and submodular");
    }
    boolean small = agents <= MOST_AGENTS_FOR_HARD_CASES;
    if (monotone) {
      decide(Property.SUBADDITIVE, "every split of every team tried", this::testSplits);
    } else if (small) {
      decide(Property.SUBADDITIVE, "every pair of teams tried", this::testUnions);
    }
    if (monotone && small && verdicts.isOpen(Property.XOS)) {
      decideXos();
    }
  }

  private void decide(Property property, String proof, IntConsumer test) {
    for (int at = 0; at < smallFirst.length && verdicts.isOpen(property); at++) {
      if (deadline.hasPassed()) {
        return;
      }
      test.accept(smallFirst[at]);
    }
    verdicts.prove(property, proof);
  }

  private void testSymmetry(int team) {
    Reading first = readings[(1 << Integer.bitCount(team)) - 1];
    if (!first.value().equals(readings[team].value())) {
      verdicts.test(Property.SYMMETRIC, Inequality.atMost(first, readings[team]));
      verdicts.test(Property.SYMMETRIC, Inequality.atMost(readings[team], first));
    }
  }

  private void testMonotonicity(int team) {
    for (int rest = team; rest != 0; rest &= rest - 1) {
      int part = team - Integer.lowestOneBit(rest);
      if (mayExceed(part, 0, team, 0)) {
        verdicts.test(Property.MONOTONE, Inequality.atMost(readings[part], readings[team]));
      }
    }
  }

  private void testMarginals(int team, boolean rising) {
    for (int firsts = team; firsts != 0; firsts &= firsts - 1) {
      for (int seconds = firsts & (firsts - 1); seconds != 0; seconds &= seconds - 1) {
        int one = team - Integer.lowestOneBit(seconds);
        int other = team - Integer.lowestOneBit(firsts);
        int common = one & other;
        if (rising ? mayExceed(one, other, team, common) : mayExceed(team, common, one, other)) {
          Inequality diminishing =
              Inequality.diminishing(
                  readings[common], readings[one], readings[other], readings[team]);
          verdicts.test(
              rising ? Property.SUPERMODULAR : Property.SUBMODULAR,
              rising ? diminishing.reversed() : diminishing);
        }
      }
    }
  }

  private void testSplits(int team) {
    for (int part = (team - 1) & team; part > team - part; part = (part - 1) & team) {
      testUnion(team - part, part);
    }
  }

  /** Without monotonicity, overlapping teams must be tried too. */
  private void testUnions(int team) {
    for (int other = 1; other <= team; other++) {
      testUnion(other, team);
    }
  }

  private void testUnion(int one, int other) {
    if (mayExceed(one | other, 0, one, other)) {
      verdicts.test(
          Property.SUBADDITIVE,
          Inequality.covered(
              readings[one | other],
              Inequality.terms(readings[one], readings[other]),
              readings[0]));
    }
  }

  /** Returns false if f(a) + f(b) is surely at most f(c) + f(d). */
  private boolean mayExceed(int a, int b, int c, int d) {
    double scale =
        Math.abs(values[a]) + Math.abs(values[b]) + Math.abs(values[c]) + Math.abs(values[d]);
    double excess = values[a] + values[b] - values[c] - values[d];
    if (excess < -WIDE_MARGIN * scale && scale > 1e-290) {
      return false;
    }
    return readings[a]
            .value()
            .plus(readings[b].value())
            .compareTo(readings[c].value().plus(readings[d].value()))
        > 0;
  }

  /** Large teams come first, since a team's clause often serves many of its parts. */
  private void decideXos() {
    BitSet served = new BitSet();
    for (int team = readings.length - 1; team > 0; team--) {
      if (deadline.hasPassed()) {
        return;
      }
      if (!served.get(team)) {
        ClauseProgram program = program(team);
        if (program.violation().isPresent()) {
          verdicts.test(Property.XOS, smallestViolation(team, program.violation().get()));
          return;
        }
        int[] parts = partsOf(team);
        program.servedParts().forEach(part -> served.set(parts[part]));
      }
    }
    verdicts.prove(Property.XOS, "a clause for every team, by linear programs");
  }

  private Inequality smallestViolation(int team, Inequality known) {
    for (int rest = team; rest != 0; rest &= rest - 1) {
      int part = team - Integer.lowestOneBit(rest);
      Optional<Inequality> smaller = program(part).violation();
      if (smaller.isPresent()) {
        return smallestViolation(part, smaller.get());
      }
    }
    return known;
  }

  private ClauseProgram program(int team) {
    return new ClauseProgram(
        Arrays.stream(partsOf(team)).mapToObj(part -> readings[part]).toArray(Reading[]::new));
  }

  /** Returns a team's parts in ascending order. */
  private static int[] partsOf(int team) {
    int[] parts = new int[1 << Integer.bitCount(team)];
    for (int index = 1; index < parts.length; index++) {
      parts[index] = (parts[index - 1] - team) & team;
    }
    return parts;
  }
}
