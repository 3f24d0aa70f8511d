package org.teampact.runner.lab.hunt;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.teampact.api.number.Rational;

/** A point of the unit cube that a search moves, either freely or on a grid. */
final class Coordinates {
  /** The grid of a point that moves freely. */
  static final int FREE = 0;

  private static final int TRIES_FOR_A_USED_ONE = 40;

  final double[] values;
  private int grid = FREE;

  Coordinates(double[] values) {
    this.values = values;
  }

  void copyFrom(Coordinates other) {
    System.arraycopy(other.values, 0, values, 0, values.length);
    grid = other.grid;
  }

  /** Returns the number of steps from 0 to 1. */
  int grid() {
    return grid;
  }

  void snapTo(int steps) {
    grid = steps;
    for (int index = 0; index < values.length; index++) {
      set(index, values[index]);
    }
  }

  /** Returns the fractions of a point on a grid. */
  List<Rational> exact() {
    return Arrays.stream(values).mapToObj(x -> Rational.of(Math.round(x * grid), grid)).toList();
  }

  /** Makes one random move; a small one is about {@code reach} long. */
  void move(RandomGenerator random, double reach) {
    int index = pick(random);
    double shift = shift(random, reach);
    int kind = random.nextInt(20);
    if (kind < 7) {
      set(index, values[index] + shift);
    } else if (kind < 10) {
      set(index, values[index] + shift);
      int other = pick(random);
      set(other, values[other] + (random.nextBoolean() ? -shift : shift(random, reach)));
    } else if (kind < 13) {
      // A worst case is a ridge on which many teams tie, and only joint moves stay on it.
      double old = values[index];
      for (int each = 0; each < values.length; each++) {
        if (values[each] == old && (old > 0 || each == index)) {
          set(each, old + shift);
        }
      }
    } else if (kind < 15) {
      for (int each = 0; each < values.length; each++) {
        if (values[each] > 0) {
          set(each, values[each] * (1 + (kind == 13 ? shift : reach * random.nextGaussian())));
        }
      }
    } else if (kind < 17) {
      set(index, values[pick(random)]);
    } else {
      set(index, kind < 19 ? 0 : 1.25 * random.nextDouble());
    }
  }

  /** Moves on by a multiple of the way that the point has come from an earlier one. */
  void extend(Coordinates earlier, double multiple) {
    for (int index = 0; index < values.length; index++) {
      if (values[index] > 0) {
        set(index, values[index] + multiple * (values[index] - earlier.values[index]));
      }
    }
  }

  /** Frees the point and scales it up to the cube's side, where a grid is relatively finest. */
  void stretch() {
    double largest = Arrays.stream(values).max().orElse(0);
    grid = FREE;
    for (int index = 0; largest > 0 && index < values.length; index++) {
      set(index, values[index] / largest);
    }
  }

  /** Favours the coordinates in use, of which a large space has few. */
  private int pick(RandomGenerator random) {
    int index = random.nextInt(values.length);
    int tries = random.nextInt(3) == 0 ? 0 : TRIES_FOR_A_USED_ONE;
    for (; tries > 0 && values[index] == 0; tries--) {
      index = random.nextInt(values.length);
    }
    return index;
  }

  private double shift(RandomGenerator random, double reach) {
    double shift = reach * random.nextGaussian();
    return grid == FREE ? shift : Math.copySign(Math.max(Math.abs(shift), 1.0 / grid), shift);
  }

  private void set(int index, double value) {
    double inside = Math.max(0, Math.min(1, value));
    values[index] = grid == FREE ? inside : Math.rint(inside * grid) / grid;
  }
}
