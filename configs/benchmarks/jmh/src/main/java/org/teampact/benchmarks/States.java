package org.teampact.benchmarks;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.teampact.api.function.IncrementalState;
import org.teampact.api.function.ValueFunction;
import org.teampact.runner.catalog.Catalog;
import org.teampact.runner.config.Configuration;
import org.teampact.runner.config.SetupReader;
import org.teampact.runner.table.InputFiles;

/** The steps of a search on a state that holds an eighth of the agents, taken in random order. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 300, timeUnit = MILLISECONDS)
@Measurement(iterations = 3, time = 200, timeUnit = MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class States {
  /** The generator's name, without "random-". */
  @Param({
    "additive",
    "xos",
    "coverage",
    "facility-location",
    "probabilistic-coverage",
    "budget-additive",
    "pairwise",
    "symmetric",
    "table"
  })
  public String function;

  private IncrementalState state;
  private int[] members;
  private int[] outsiders;
  private int position;

  /** Draws the function and fills its state. */
  @Setup
  public void fill() throws IOException {
    int agents = function.equals("table") ? 16 : 10_000;
    state = draw(agents).newState().orElseThrow();
    int[] shuffled = new SplittableRandom(1).ints(0, agents).distinct().limit(agents).toArray();
    members = Arrays.copyOfRange(shuffled, 0, agents / 8);
    outsiders = Arrays.copyOfRange(shuffled, agents / 8, agents);
    Arrays.stream(members).forEach(state::add);
  }

  private ValueFunction draw(int agents) throws IOException {
    Path file = Files.createTempFile("states", ".conf");
    try {
      Files.writeString(
          file, "instance { type = random-" + function + ", agents = " + agents + " }");
      return new SetupReader(Catalog.bundled(), System.err::println)
          .source(Configuration.load(file, InputFiles.local()))
          .part()
          .generate(new SplittableRandom(1))
          .unscaledFunction();
    } finally {
      Files.delete(file);
    }
  }

  private int next(int[] agents) {
    position = position + 1 < agents.length ? position + 1 : 0;
    return agents[position];
  }

  /** Adds an outsider, reads the value and removes the outsider again. */
  @Benchmark
  public double addAndRemove() {
    int agent = next(outsiders);
    state.add(agent);
    double value = state.value();
    state.remove(agent);
    return value;
  }

  /** Asks an outsider's gain. */
  @Benchmark
  public double gain() {
    return state.gain(next(outsiders));
  }

  /** Asks a member's marginal. */
  @Benchmark
  public double marginal() {
    return state.marginal(next(members));
  }
}
