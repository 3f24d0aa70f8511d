package org.teampact.plugins.symmetric;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teampact.api.InputException;
import org.teampact.api.function.Arithmetic;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.function.Symmetry;
import org.teampact.api.number.Rational;

/**
 * A function with too many sizes to check them all. It is checked at once on a sample, and every
 * size asked for later is checked against its predecessors and the samples on either side.
 * Thread-safe.
 */
final class SpotChecked implements Symmetry {
  private static final int FIRST_SIZES = 16;
  private static final int EVEN_STEPS = 32;
  private static final int REMEMBERED = 1021;

  private final Symmetry unchecked;
  private final Shape shape;
  private final Optional<FunctionClass> declared;
  private final Function<String, InputException> fault;
  private final NavigableMap<Long, Point> samples = new TreeMap<>();
  // With these a scan computes and checks each size once.
  private final AtomicReferenceArray<@Nullable Point> computed =
      new AtomicReferenceArray<>(REMEMBERED);
  private final AtomicReferenceArray<@Nullable Point> passed =
      new AtomicReferenceArray<>(REMEMBERED);

  SpotChecked(
      long agentCount,
      Symmetry unchecked,
      Arithmetic arithmetic,
      Optional<FunctionClass> declared,
      Function<String, InputException> fault) {
    this.unchecked = unchecked;
    this.declared = declared;
    this.fault = fault;
    shape = new Shape(unchecked.value(0), arithmetic);
    sampleSizes(agentCount).forEach(size -> samples.put(size, point(size)));
    check(List.copyOf(samples.values()));
    samples.values().forEach(this::checkSplits);
  }

  private static LongStream sampleSizes(long agentCount) {
    return Stream.of(
            LongStream.rangeClosed(0, FIRST_SIZES),
            LongStream.iterate(1, size -> size < agentCount, size -> 2 * size),
            LongStream.range(1, EVEN_STEPS).map(step -> agentCount / EVEN_STEPS * step),
            LongStream.of(agentCount - 1, agentCount))
        .flatMapToLong(Function.identity())
        .flatMap(size -> LongStream.of(size - 1, size))
        .filter(size -> size >= 0 && size <= agentCount)
        .sorted()
        .distinct();
  }

  @Override
  public Rational value(long size) {
    Point known = passed.get(slot(size));
    if (known != null && known.size() == size) {
      return known.value();
    }
    Point point = point(size);
    NavigableMap<Long, Point> near = new TreeMap<>();
    for (long before = Math.max(0, size - 2); before <= size; before++) {
      near.put(before, point(before));
    }
    Stream.concat(
            samples.headMap(size - 2, false).descendingMap().values().stream().limit(2),
            samples.tailMap(size, false).values().stream().limit(2))
        .forEach(sample -> near.put(sample.size(), sample));
    check(List.copyOf(near.values()));
    checkSplits(point);
    passed.set(slot(size), point);
    return point.value();
  }

  private Point point(long size) {
    Point known = computed.get(slot(size));
    if (known == null || known.size() != size) {
      known = new Point(size, unchecked.value(size));
      computed.set(slot(size), known);
    }
    return known;
  }

  private static int slot(long size) {
    return (int) (size % REMEMBERED);
  }

  private void check(List<Point> points) {
    shape
        .decrease(points)
        .ifPresent(
            witness -> {
              throw fault.apply(witness);
            });
    declared.flatMap(wanted -> shape.against(wanted, points)).ifPresent(this::refute);
  }

  private void checkSplits(Point whole) {
    if (whole.size() >= 2 && declared.equals(Optional.of(FunctionClass.SUBADDITIVE))) {
      for (long part : new long[] {1, whole.size() / 2}) {
        shape.split(whole, point(part), point(whole.size() - part)).ifPresent(this::refute);
      }
    }
  }

  private void refute(String witness) {
    throw fault.apply(Shape.refutation(declared.orElseThrow(), witness));
  }
}
