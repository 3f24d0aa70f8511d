package org.teampact.plugins.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.hunt.FunctionSpace;
import org.teampact.api.hunt.InstanceFamily;

/** Tests the functions of a family at seeded points of its cube, corners included. */
public abstract class InstanceFamilyContract extends ValueFunctionContract {
  private static final int POINTS = 24;

  /** For subclasses. */
  protected InstanceFamilyContract() {}

  /** Returns the family to test. */
  protected abstract InstanceFamily family();

  /** Returns the classes that every function of the family must be in; none by default. */
  protected Set<FunctionClass> classes() {
    return Set.of();
  }

  /** Returns a number of agents, at most 12, that the family has functions of; 4 by default. */
  protected int agents() {
    return 4;
  }

  @Override
  protected final List<ValueFunction> functions() {
    FunctionSpace space = family().functions(agents());
    SplittableRandom random = new SplittableRandom(1);
    List<ValueFunction> functions = new ArrayList<>();
    for (int round = 0; round < POINTS; round++) {
      double[] drawn = space.randomPoint(random);
      double[] point = round % 2 == 0 ? drawn : Arrays.stream(drawn).map(Math::rint).toArray();
      double[] given = point.clone();
      // A search reuses its array, so every entry must be written.
      double[] values = Checks.teams(agents()).stream().mapToDouble(team -> Double.NaN).toArray();
      space.tabulate(given, values);
      assertArrayEquals(point, given, "tabulate changed its point");
      functions.add(
          ValueFunction.of(
              agents(),
              team -> values[Checks.bits(team)],
              classes().toArray(FunctionClass[]::new)));
    }
    return functions;
  }
}
