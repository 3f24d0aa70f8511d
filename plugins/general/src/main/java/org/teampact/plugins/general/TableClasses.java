package org.teampact.plugins.general;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.teampact.api.function.Clauses;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Structure;
import org.teampact.api.function.Symmetry;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/**
 * Decides in exact arithmetic which classes a monotone table is in. A test that would take more
 * than a second or so is left out, and its class is then not claimed.
 */
final class TableClasses {
  // The most agents for the tests of n^2 2^n and 3^n comparisons; fewer when ties need fractions.
  private static final int MOST_FOR_SLOW_CURVATURE = 15;
  private static final int MOST_FOR_SPLITS = 17;
  private static final int MOST_FOR_SLOW_SPLITS = 13;

  private final Table table;
  private final Set<FunctionClass> classes = EnumSet.noneOf(FunctionClass.class);
  private final List<Structure> structures = new ArrayList<>();

  /** Detects the classes, starting from those that the table is known to be in. */
  TableClasses(Table table, Set<FunctionClass> known) {
    this.table = table;
    classes.addAll(known);
    if (isSymmetric()) {
      classes.add(FunctionClass.SYMMETRIC);
      Symmetry symmetry = size -> table.exact(firstAgents((int) size));
      structures.add(symmetry);
    }
    if (isAdditive()) {
      classes.add(FunctionClass.ADDITIVE);
      List<Rational> values =
          IntStream.range(0, table.agentCount())
              .mapToObj(agent -> table.exact(1 << agent))
              .toList();
      offer(Clauses.additive(Numbers.of(values)));
    } else if (curves(-1)) {
      classes.add(FunctionClass.SUBMODULAR);
    } else if (curves(1)) {
      // Only additive functions are both supermodular and subadditive.
      classes.add(FunctionClass.SUPERMODULAR);
    } else if (isSubadditive()) {
      classes.add(FunctionClass.SUBADDITIVE);
      detectXos();
    }
  }

  Set<FunctionClass> classes() {
    return Collections.unmodifiableSet(classes);
  }

  List<Structure> structures() {
    return List.copyOf(structures);
  }

  private void detectXos() {
    if (classes.contains(FunctionClass.SYMMETRIC)) {
      if (averageNeverRises()) {
        classes.add(FunctionClass.XOS);
      }
    } else if (table.agentCount() <= SupportingClauses.MOST_AGENTS) {
      SupportingClauses.of(table)
          .ifPresent(
              clauses -> {
                classes.add(FunctionClass.XOS);
                offer(clauses);
              });
    }
  }

  // Clauses cannot express a value for the empty team.
  private void offer(Clauses clauses) {
    if (table.exact(0).signum() == 0) {
      structures.add(clauses);
    }
  }

  private boolean isSymmetric() {
    return IntStream.range(0, table.teamCount())
        .allMatch(team -> table.compare(team, firstAgents(Integer.bitCount(team))) == 0);
  }

  private boolean isAdditive() {
    return IntStream.range(1, table.teamCount())
        .allMatch(team -> table.compareSums(team, 0, team & (team - 1), team & -team) == 0);
  }

  /** Returns whether every second difference is 0 or has this sign. */
  private boolean curves(int sign) {
    if (classes.contains(FunctionClass.SYMMETRIC)) {
      return IntStream.range(1, table.agentCount())
          .allMatch(size -> curvesAt(firstAgents(size + 1), 1, 2, sign));
    }
    if (!table.comparesQuickly() && table.agentCount() > MOST_FOR_SLOW_CURVATURE) {
      return false;
    }
    for (int team = 0; team < table.teamCount(); team++) {
      for (int firsts = team; firsts != 0; firsts &= firsts - 1) {
        for (int seconds = firsts & (firsts - 1); seconds != 0; seconds &= seconds - 1) {
          if (!curvesAt(team, firsts & -firsts, seconds & -seconds, sign)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean curvesAt(int team, int first, int second, int sign) {
    return table.compareSums(team, team ^ first ^ second, team ^ first, team ^ second) * sign >= 0;
  }

  // For a monotone function, disjoint parts are enough.
  private boolean isSubadditive() {
    boolean symmetric = classes.contains(FunctionClass.SYMMETRIC);
    int most = table.comparesQuickly() ? MOST_FOR_SPLITS : MOST_FOR_SLOW_SPLITS;
    if (symmetric) {
      return IntStream.rangeClosed(2, table.agentCount())
          .allMatch(
              size ->
                  IntStream.range(1, size)
                      .allMatch(part -> splitsWell(firstAgents(size), firstAgents(part))));
    }
    if (table.agentCount() > most) {
      return false;
    }
    for (int team = 1; team < table.teamCount(); team++) {
      int rest = team & (team - 1);
      for (int part = rest; part != 0; part = (part - 1) & rest) {
        if (!splitsWell(team, part)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean splitsWell(int team, int part) {
    return table.compareSums(team, 0, part, team ^ part) <= 0;
  }

  // A symmetric function is XOS exactly when its value per member never rises.
  private boolean averageNeverRises() {
    return IntStream.range(1, table.agentCount())
        .allMatch(size -> average(size + 1).compareTo(average(size)) <= 0);
  }

  private Rational average(int size) {
    return table.aboveEmpty(firstAgents(size)).dividedBy(Rational.of(size));
  }

  private static int firstAgents(int size) {
    return (1 << size) - 1;
  }
}
