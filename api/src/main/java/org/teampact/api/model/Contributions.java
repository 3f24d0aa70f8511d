package org.teampact.api.model;

import java.util.Optional;
import org.teampact.api.PluginFaultException;
import org.teampact.api.function.ExactValues;
import org.teampact.api.function.IncrementalState;
import org.teampact.api.function.Symmetry;
import org.teampact.api.function.Team;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;

/**
 * A team's value and its members' marginals, from the best source that the function offers.
 *
 * @param marginals one per member, or a single one for all the members of a symmetric team
 */
record Contributions(double value, Numbers marginals) {
  // Up to here each marginal comes from the plain definition, which is quadratic.
  private static final int MOST_MEMBERS_BY_DEFINITION = 2000;

  static Contributions of(Instance instance, Team team) {
    Contributions raw = measure(instance, team);
    double noise = instance.arithmetic().noise() * raw.value;
    double[] cleaned = raw.marginals.toDoubles();
    for (int position = 0; position < cleaned.length; position++) {
      if (!(cleaned[position] >= -noise)) {
        throw new PluginFaultException(
            instance.unscaledFunction(),
            "is not monotone: agent %s has the marginal %s in the team %s"
                .formatted(team.member(position), cleaned[position], team));
      }
      cleaned[position] = cleaned[position] <= noise ? 0 : cleaned[position];
    }
    if (noise == 0) {
      return raw;
    }
    return new Contributions(
        raw.value,
        Numbers.lazy(cleaned, at -> cleaned[at] == 0 ? Rational.ZERO : raw.marginals.exact(at)));
  }

  private static Contributions measure(Instance instance, Team team) {
    Optional<Symmetry> symmetry = instance.structure(Symmetry.class);
    if (symmetry.isPresent()) {
      Rational value = symmetry.get().value(team.size());
      Numbers marginal =
          team.isEmpty()
              ? Numbers.of()
              : Numbers.repeat(value.minus(symmetry.get().value(team.size() - 1)), 1);
      return new Contributions(value.doubleValue(), marginal);
    }
    Optional<ExactValues> exact = instance.exactValues();
    if (exact.isPresent()) {
      return new Contributions(
          exact.get().roundedValue(team) * instance.reward().doubleValue(),
          exact.get().marginals(team).times(instance.reward()));
    }
    double value = instance.value(team);
    Optional<IncrementalState> state =
        team.size() > MOST_MEMBERS_BY_DEFINITION ? instance.newUnscaledState() : Optional.empty();
    if (state.isPresent()) {
      team.stream().forEach(state.get()::add);
      double[] marginals = team.stream().mapToDouble(state.get()::marginal).toArray();
      Numbers unscaled = Numbers.lazy(marginals, at -> Rational.ofDouble(marginals[at]));
      return new Contributions(value, unscaled.times(instance.reward()));
    }
    return new Contributions(
        value,
        Numbers.of(
            team.stream()
                .mapToDouble(agent -> value - instance.value(team.without(agent)))
                .toArray()));
  }
}
