package org.teampact.plugins.families;

import java.util.List;
import org.teampact.api.hunt.FunctionSpace;
import org.teampact.api.number.Rational;

/** Every additive function: a coordinate is an agent's value. */
record AdditiveSpace(int agents) implements FunctionSpace {
  @Override
  public int dimension() {
    return agents;
  }

  @Override
  public void tabulate(double[] point, double[] values) {
    values[0] = 0;
    for (int team = 1; team < values.length; team++) {
      values[team] = values[team & (team - 1)] + point[Integer.numberOfTrailingZeros(team)];
    }
  }

  @Override
  public String configuration(List<Rational> point) {
    return "{ type = additive, values = " + point + " }";
  }
}
