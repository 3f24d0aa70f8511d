package org.teampact.api.function;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/** What the functions of the explicit forms have in common. */
abstract class StructuredFunction implements ValueFunction {
  private final Structure structure;
  private final int agentCount;
  private final FunctionClass functionClass;

  StructuredFunction(Structure structure, int agentCount, FunctionClass functionClass) {
    this.structure = structure;
    this.agentCount = agentCount;
    this.functionClass = functionClass;
  }

  abstract Rational exactValue(Team team);

  abstract Numbers exactMarginals(Team team);

  /** Returns the doubles of numbers that the form requires to be non-negative. */
  static double[] nonNegative(Numbers numbers) {
    double[] rounded = numbers.toDoubles();
    for (double number : rounded) {
      if (number < 0) {
        throw new IllegalArgumentException("a weight or benefit cannot be negative: " + number);
      }
    }
    return rounded;
  }

  @Override
  public final long agentCount() {
    return agentCount;
  }

  @Override
  public final Set<FunctionClass> classes() {
    return Set.of(functionClass);
  }

  @Override
  public final List<Structure> structures() {
    return List.of(structure);
  }

  @Override
  public final Optional<ExactValues> exact() {
    return Optional.of(
        new ExactValues() {
          @Override
          public Rational value(Team team) {
            return exactValue(team);
          }

          @Override
          public double roundedValue(Team team) {
            return StructuredFunction.this.value(team);
          }

          @Override
          public Numbers marginals(Team team) {
            return exactMarginals(team);
          }
        });
  }
}
