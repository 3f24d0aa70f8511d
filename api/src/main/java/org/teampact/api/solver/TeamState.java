package org.teampact.api.solver;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.teampact.api.PluginFaultException;
import org.teampact.api.function.IncrementalState;
import org.teampact.api.function.Team;
import org.teampact.api.model.Instance;

/**
 * A team that one search changes step by step, reward included. It uses the function's {@link
 * IncrementalState} if there is one, and plain values otherwise. Each value, gain or marginal is a
 * query. Its doubles guide a search; {@link Instance#contract} decides.
 */
public final class TeamState {
  private static final double ALLOWED_DRIFT = 1e-9;

  private final Instance instance;
  private final @Nullable IncrementalState fast;
  private final double reward;
  private final LongAdder queries;
  private final boolean checksState;
  private final int[] members;
  private final int[] positions;
  private int size;
  private double plainValue = Double.NaN;
  private double largestValue;

  TeamState(Instance instance, LongAdder queries, boolean checksState) {
    this.instance = instance;
    this.queries = queries;
    this.checksState = checksState;
    members = new int[instance.listedAgentCount()];
    positions = new int[members.length];
    Arrays.fill(positions, -1);
    fast = instance.newUnscaledState().orElse(null);
    reward = instance.reward().doubleValue();
  }

  /** Returns whether the function has a state of its own, so that queries are cheap. */
  public boolean isIncremental() {
    return fast != null;
  }

  /** Returns the number of members. */
  public int size() {
    return size;
  }

  /** Returns whether an agent is a member. */
  public boolean contains(int agent) {
    return positions[agent] >= 0;
  }

  /** Returns the member at a position. A removal moves the last member into the gap. */
  public int member(int position) {
    return members[Objects.checkIndex(position, size)];
  }

  /** Returns a copy of the team. */
  public Team team() {
    return Team.of(Arrays.copyOf(members, size));
  }

  /** Adds an outsider. */
  public void add(int agent) {
    require(agent, false);
    positions[agent] = size;
    members[size++] = agent;
    if (fast != null) {
      fast.add(agent);
    }
    changed();
  }

  /** Removes a member. */
  public void remove(int agent) {
    require(agent, true);
    int last = members[--size];
    members[positions[agent]] = last;
    positions[last] = positions[agent];
    positions[agent] = -1;
    if (fast != null) {
      fast.remove(agent);
    }
    changed();
  }

  /** Returns f(S). */
  public double value() {
    queries.increment();
    if (fast == null) {
      return plainValue();
    }
    double value = sound(fast.value() * reward, "value");
    return checksState ? checked(value, plainValue(), "value") : value;
  }

  /** Returns f(S + agent) - f(S) for an outsider. */
  public double gain(int agent) {
    require(agent, false);
    queries.increment();
    double gain = sound(fast == null ? plainGain(agent) : fast.gain(agent) * reward, "gain");
    return checksState ? checked(gain, plainGain(agent), "gain") : gain;
  }

  /** Returns f(S) - f(S - agent) for a member. */
  public double marginal(int agent) {
    require(agent, true);
    queries.increment();
    double marginal =
        sound(fast == null ? plainMarginal(agent) : fast.marginal(agent) * reward, "marginal");
    return checksState ? checked(marginal, plainMarginal(agent), "marginal") : marginal;
  }

  /** Answers as {@link IncrementalState#lastChanged}. */
  public int lastChanged(int[] changedMembers) {
    return fast == null ? -1 : fast.lastChanged(changedMembers);
  }

  private void changed() {
    plainValue = Double.NaN;
    if (fast != null) {
      largestValue = Math.max(largestValue, fast.value() * reward);
    }
  }

  private void require(int agent, boolean isMember) {
    if (contains(agent) != isMember) {
      throw new IllegalArgumentException(
          "agent " + agent + (isMember ? " is not" : " is already") + " a member");
    }
  }

  private double plainValue() {
    if (Double.isNaN(plainValue)) {
      plainValue = instance.value(team());
      largestValue = Math.max(largestValue, plainValue);
    }
    return plainValue;
  }

  private double plainGain(int agent) {
    return instance.value(team().with(agent)) - plainValue();
  }

  private double plainMarginal(int agent) {
    return plainValue() - instance.value(team().without(agent));
  }

  private double sound(double answer, String what) {
    if (!(answer >= -ALLOWED_DRIFT * largestValue && answer < Double.POSITIVE_INFINITY)) {
      throw new PluginFaultException(
          instance.unscaledFunction(),
          "gave the %s %s at the team %s; f must be finite and monotone"
              .formatted(what, answer, team()));
    }
    return Math.max(0, answer);
  }

  private double checked(double answer, double plain, String what) {
    if (Math.abs(answer - plain) > ALLOWED_DRIFT * Math.max(largestValue, plain)) {
      throw new PluginFaultException(
          instance.unscaledFunction(),
          "has a state whose %s is %s at the team %s, where plain values give %s"
              .formatted(what, answer, team(), plain));
    }
    return answer;
  }
}
