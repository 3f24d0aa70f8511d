package org.teampact.plugins.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Instance;
import org.teampact.api.model.InstanceSource;

/** Tests an instance source, and the value functions of the instances that it makes. */
public abstract class InstanceSourceContract extends ValueFunctionContract {
  private static final int SEEDS = 3;

  /** For subclasses. */
  protected InstanceSourceContract() {}

  /** Returns the source to test, set to make at most 12 agents. */
  protected abstract InstanceSource source();

  @Override
  protected final List<ValueFunction> functions() {
    return draw(source()).stream().map(Instance::unscaledFunction).toList();
  }

  /** A seed decides the instance, so that experiments can be repeated and resumed. */
  @Test
  public final void aSeedDecidesTheInstance() {
    InstanceSource source = source();
    List<Instance> first = draw(source);
    List<Instance> second = draw(source);
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance one = first.get(seed);
      Instance other = second.get(seed);
      String message = "the seed " + seed + " gave two different ";
      assertArrayEquals(one.costs().toDoubles(), other.costs().toDoubles(), message + "costs");
      assertEquals(one.reward(), other.reward(), message + "rewards");
      assertArrayEquals(
          new ValueTable(one.unscaledFunction()).values,
          new ValueTable(other.unscaledFunction()).values,
          message + "functions");
    }
  }

  private static List<Instance> draw(InstanceSource source) {
    return IntStream.range(0, SEEDS)
        .mapToObj(seed -> source.generate(new SplittableRandom(seed)))
        .toList();
  }
}
