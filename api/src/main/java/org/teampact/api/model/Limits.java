package org.teampact.api.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.teampact.api.number.Rational;

/**
 * Inclusive upper limits on figures, and the constraint that keeps them. The paper's b-feasibility
 * is {@code Limits.atMost(Figure.TOTAL_SHARE, b)}, and its B-transfer a limit on {@link
 * Figure#TRANSFER}.
 */
public final class Limits implements Constraint {
  /** No limit at all. */
  public static final Limits NONE = new Limits(new EnumMap<>(Figure.class));

  private final Map<Figure, Rational> maxima;
  private final Figure[] figures;
  private final Rational[] ceilings;

  private Limits(Map<Figure, Rational> maxima) {
    this.maxima = Collections.unmodifiableMap(maxima);
    figures = maxima.keySet().toArray(Figure[]::new);
    ceilings = maxima.values().toArray(Rational[]::new);
  }

  /** Returns a single, non-negative limit. */
  public static Limits atMost(Figure figure, Rational limit) {
    if (limit.signum() < 0) {
      throw new IllegalArgumentException("a limit cannot be negative: " + limit);
    }
    return new Limits(new EnumMap<>(Map.of(figure, limit)));
  }

  /** Returns the limits of both, the tighter one where they overlap. */
  public Limits and(Limits other) {
    Map<Figure, Rational> both = new EnumMap<>(Figure.class);
    both.putAll(maxima);
    other.maxima.forEach((figure, limit) -> both.merge(figure, limit, Rational::min));
    return new Limits(both);
  }

  /** Returns the limit on a figure, if there is one. */
  public Optional<Rational> on(Figure figure) {
    return Optional.ofNullable(maxima.get(figure));
  }

  /** Returns every limit by its figure. */
  public Map<Figure, Rational> asMap() {
    return maxima;
  }

  @Override
  public boolean admits(Outcome outcome) {
    for (int index = 0; index < figures.length; index++) {
      if (outcome.compare(figures[index], ceilings[index]) > 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Limits limits() {
    return this;
  }

  @Override
  public boolean isJustLimits() {
    return true;
  }

  @Override
  public String toString() {
    return "at most " + maxima;
  }
}
