package org.teampact.runner.report.claim;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teampact.runner.report.measure.Interval;
import org.teampact.runner.report.measure.Observation;
import org.teampact.runner.report.measure.Tally;
import org.teampact.runner.text.Plain;

/** What the trials that a claim covers say of it, gathered in constant memory. */
public final class Evidence {
  /**
   * One trial against the limit.
   *
   * @param excess how far the value lies past the limit, relative to the larger of them
   */
  private record Case(
      Observation observation, Interval value, double limit, Verdict verdict, double excess) {}

  private static final Comparator<Case> BEST_FIRST =
      Comparator.comparing(Case::verdict).thenComparingDouble(Case::excess);

  private final Claim claim;
  private final boolean isComplete;
  private final Tally values = new Tally();
  private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
  private int undefined;
  private @Nullable Case decisive;

  /**
   * Starts with no trials.
   *
   * @param isComplete whether every trial of the experiment will be added
   */
  public Evidence(Claim claim, boolean isComplete) {
    this.claim = claim;
    this.isComplete = isComplete;
  }

  /** Adds a trial that the claim covers. */
  public void add(Observation observation) {
    Interval value = claim.measure().of(observation.trial());
    if (value.equals(Interval.UNDEFINED)) {
      undefined++;
      return;
    }
    values.add(value);
    double limit = claim.limitAt(observation.trial());
    Verdict verdict = claim.judge(value, limit);
    Case next = new Case(observation, value, limit, verdict, excess(value, limit, verdict));
    counts.merge(next.verdict(), 1, Integer::sum);
    int direction = claim.inEveryTrial() ? 1 : -1;
    if (decisive == null || direction * BEST_FIRST.compare(next, decisive) > 0) {
      decisive = next;
    }
  }

  private double excess(Interval value, double limit, Verdict verdict) {
    // A claim is kept by an interval's far end, and broken by its near one.
    double end = claim.isUpper() == (verdict != Verdict.BROKEN) ? value.high() : value.low();
    double above =
        Double.isFinite(end) && Double.isFinite(limit)
            ? (end - limit) / Math.max(Math.max(Math.abs(end), Math.abs(limit)), Double.MIN_NORMAL)
            : Integer.signum(Double.compare(end, limit));
    return claim.isUpper() ? above : -above;
  }

  /** Returns the claim. */
  public Claim claim() {
    return claim;
  }

  /** Returns the verdict. While trials are missing, only a counterexample or a witness decides. */
  public Verdict verdict() {
    if (decisive == null) {
      return Verdict.UNDECIDED;
    }
    Verdict finalOnSight = claim.inEveryTrial() ? Verdict.BROKEN : Verdict.HOLDS;
    return isComplete || decisive.verdict() == finalOnSight
        ? decisive.verdict()
        : Verdict.UNDECIDED;
  }

  /** Returns the trial that decides: the worst for the claim, or the best if one is enough. */
  public Optional<Observation> decidingTrial() {
    return Optional.ofNullable(decisive).map(Case::observation);
  }

  /** Returns the deciding trial's value beside its limit. */
  public String decidingCase() {
    if (decisive == null) {
      return "none";
    }
    Interval value = decisive.value();
    double limit = decisive.limit();
    String comparison = value.text() + " against " + limitText(limit);
    boolean looksEqual = Double.isFinite(limit) && value.text().equals(Interval.brief(limit));
    if (looksEqual && Math.abs(value.low() - limit) > Interval.TOLERANCE * Math.abs(limit)) {
      comparison = precise(value.low()) + " against " + precise(limit);
    }
    Long agents = decisive.observation().trial().agents();
    return agents == null ? comparison : comparison + " at n = " + agents;
  }

  private static String limitText(double limit) {
    if (Double.isNaN(limit)) {
      return "no limit";
    }
    return limit == Double.POSITIVE_INFINITY ? "infinity" : Interval.brief(limit);
  }

  private static String precise(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(10))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Returns the range of the values, and how many trials say what. */
  public String observed() {
    int trials = counts.values().stream().mapToInt(Integer::intValue).sum();
    List<String> parts = new ArrayList<>();
    String least = values.least().text();
    String greatest = values.greatest().text();
    String range = least.equals(greatest) ? least : least + " to " + greatest;
    String noun = (claim.measure().isGap() ? " instance" : " trial") + (trials == 1 ? "" : "s");
    parts.add((values.count() == 0 ? "no value" : range) + " in " + trials + noun);
    counts.forEach(
        (verdict, count) -> {
          if (claim.inEveryTrial() ? verdict != Verdict.HOLDS : verdict != Verdict.BROKEN) {
            parts.add(Plain.word(verdict) + " in " + count);
          }
        });
    if (undefined > 0) {
      parts.add(undefined + " more undefined");
    }
    if (!isComplete) {
      parts.add("trials are missing");
    }
    return String.join("; ", parts);
  }
}
