package org.teampact.plugins.datasets;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.teampact.api.function.Coverage;
import org.teampact.api.model.Instance;
import org.teampact.api.model.InstanceSource;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.InputFile;
import org.teampact.api.plugin.Setting;
import org.teampact.api.plugin.Settings;

/**
 * Reads the set-covering files of J. E. Beasley's OR-Library. Both layouts open with the numbers of
 * elements and of sets. Then scp gives every set's cost and, for each element, a count and the sets
 * that cover it; rail gives, for each set, its cost, a count and its elements.
 */
final class OrLibraryCover {
  private static final int MOST_ELEMENTS = 10_000_000;
  private static final String SCP = "scp";
  private static final String RAIL = "rail";
  private static final Setting<InputFile> FILE =
      Setting.file("file", "A set-covering file of the OR-Library");
  private static final Setting<String> LAYOUT =
      Setting.choice("layout", "The file's layout; detected by default", List.of(SCP, RAIL))
          .optional();

  /** Why a layout does not fit, at the index of a number. */
  private record Misfit(int index, String reason) {}

  private final IntegerFile numbers;
  private final int elementCount;
  private final int setCount;

  private OrLibraryCover(IntegerFile numbers) {
    this.numbers = numbers;
    if (numbers.size() < 2) {
      throw numbers.error(0, "the numbers of elements and of sets are missing. Put them first");
    }
    elementCount = numbers.get(0);
    setCount = numbers.get(1);
    if (elementCount > MOST_ELEMENTS) {
      throw numbers.error(
          0,
          "%s elements are past the limit of %s. Use fewer".formatted(elementCount, MOST_ELEMENTS));
    }
    if (setCount == 0 || setCount > numbers.size() - 2) {
      throw numbers.error(
          1,
          "there cannot be %s sets with %s numbers to follow. Check that the file is whole"
              .formatted(setCount, numbers.size() - 2));
    }
  }

  static Factory<InstanceSource> factory() {
    return Factory.of(
        "or-library-cover",
        "An OR-Library set-covering file: sets are agents, and each element weighs 1",
        List.of(FILE, LAYOUT),
        settings -> {
          OrLibraryCover cover = new OrLibraryCover(new IntegerFile(settings.get(FILE)));
          return InstanceSource.of(cover.read(cover.layout(settings)));
        });
  }

  private String layout(Settings settings) {
    List<String> candidates = settings.find(LAYOUT).map(List::of).orElse(List.of(SCP, RAIL));
    List<String> fitting = candidates.stream().filter(layout -> misfit(layout).isEmpty()).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    if (fitting.size() > 1) {
      throw settings.get(FILE).error(0, 0, "both layouts fit this file. Set layout = scp or rail");
    }
    // The layout that fits for longer is the likelier one.
    Comparator<String> byReach = Comparator.comparing(name -> misfit(name).orElseThrow().index());
    String likely = Collections.max(candidates, byReach);
    Misfit misfit = misfit(likely).orElseThrow();
    throw numbers.error(
        misfit.index(),
        "read in the %s layout, %s. Correct the file, or name its layout with the setting layout"
            .formatted(likely, misfit.reason()));
  }

  /** Walks the file in a layout, allocating nothing. */
  private Optional<Misfit> misfit(String layout) {
    boolean rail = layout.equals(RAIL);
    String owner = rail ? "set" : "element";
    int lists = rail ? setCount : elementCount;
    int highest = rail ? elementCount : setCount;
    int at = rail ? 2 : 2 + setCount;
    for (int list = 1; list <= lists; list++) {
      at += rail ? 1 : 0;
      if (at >= numbers.size()) {
        return misfitAt(at, "the file ends before %s %s of %s".formatted(owner, list, lists));
      }
      int countAt = at++;
      for (int left = numbers.get(countAt); left > 0; left--, at++) {
        if (at == numbers.size()) {
          return misfitAt(at, "the file ends inside the list of %s %s".formatted(owner, list));
        }
        if (numbers.get(at) < 1 || numbers.get(at) > highest) {
          return misfitAt(
              at,
              "%s %s lists %s, which is not from 1 to %s"
                  .formatted(owner, list, numbers.get(at), highest));
        }
      }
    }
    return at == numbers.size()
        ? Optional.empty()
        : misfitAt(at, "%s follows the last %s".formatted(numbers.get(at), owner));
  }

  private static Optional<Misfit> misfitAt(int index, String reason) {
    return Optional.of(new Misfit(index, reason));
  }

  private Instance read(String layout) {
    boolean rail = layout.equals(RAIL);
    Numbers.Builder costs = Numbers.builder();
    int at = 2;
    while (!rail && at < 2 + setCount) {
      costs.add(numbers.get(at++), 1);
    }
    int[][] lists = new int[rail ? setCount : elementCount][];
    for (int list = 0; list < lists.length; list++) {
      if (rail) {
        costs.add(numbers.get(at++), 1);
      }
      lists[list] = new int[numbers.get(at++)];
      for (int place = 0; place < lists[list].length; place++) {
        lists[list][place] = numbers.get(at++) - 1;
      }
    }
    Matrix sets =
        rail ? Matrix.ofSets(lists, elementCount) : Matrix.ofSets(lists, setCount).transposed();
    Coverage coverage = new Coverage(sets, Numbers.repeat(Rational.ONE, elementCount));
    return Instance.of(coverage.toFunction(), costs.build());
  }
}
