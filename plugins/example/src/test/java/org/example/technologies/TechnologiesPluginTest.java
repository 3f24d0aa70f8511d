package org.example.technologies;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.teampact.api.function.Team;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Objective;
import org.teampact.api.number.Numbers;
import org.teampact.plugins.testkit.ObjectiveContract;
import org.teampact.plugins.testkit.ValueFunctionContract;

class TechnologiesPluginTest {
  private static ValueFunction network(String... tasks) {
    return new ReadOnce(List.of(tasks), Numbers.of(0.9, 0.8, 0.5), Numbers.of(0.1, 0, 0.2));
  }

  @Test
  void oneAgentOrElseTwoTogether() {
    double expected = 1 - (1 - 0.1) * (1 - 0.8 * 0.5);
    assertEquals(expected, network("a", "a/b", "a/b").value(Team.of(1, 2)), 1e-15);
  }

  @Nested
  class ReadOnceTest extends ValueFunctionContract {
    @Override
    protected List<ValueFunction> functions() {
      return List.of(
          network("a", "a", "a"),
          network("a", "b", "c"),
          network("a", "a", "b"),
          network("a", "a/b", "a/b"));
    }
  }

  @Nested
  class NetUtilityTest extends ObjectiveContract {
    @Override
    protected Objective objective() {
      return new NetUtility(0.5);
    }
  }
}
