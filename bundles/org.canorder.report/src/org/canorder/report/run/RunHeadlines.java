package org.canorder.report.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Run;
import org.canorder.report.Headline;
import org.canorder.report.Headline.Tone;
import org.canorder.report.Numbers;
import org.canorder.report.ReviewDays;
import org.canorder.report.Words;

/** A run in three figures, after any result on held-out sales and any order days of its own. */
public final class RunHeadlines {
  private static final String TARGETS = "Service targets";
  private static final String SAVING = "Saving against " + Words.BASELINE;

  private final Run run;
  private final String currency;
  private final Numbers numbers;
  private final HeldOutSummary heldOut;

  /** The figures of a run. The currency may be empty. */
  public RunHeadlines(Run run, String currency, Locale locale) {
    this.run = run;
    this.currency = currency.isBlank() ? "" : " " + currency;
    numbers = Numbers.forRun(run, locale);
    heldOut = new HeldOutSummary(run, currency, locale);
  }

  /** All the figures, in the order in which they are shown. */
  public List<Headline> all() {
    return Stream.of(
            heldOut.headline().stream(), reviews().stream(), Stream.of(cost(), saving(), targets()))
        .flatMap(Function.identity())
        .toList();
  }

  private Optional<Headline> reviews() {
    ReviewDays days = ReviewDays.of(run.solved());
    return days.days().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Headline(
                "Order every",
                days.cell(numbers),
                run.solved().size() > 1 ? "As given for each supplier" : "And on no other day",
                Tone.PLAIN));
  }

  /** The sentences that go with them. */
  public HeldOutSummary heldOut() {
    return heldOut;
  }

  /** The simulated cost of the groups that have levels. */
  public Headline cost() {
    Estimate cost = run.cost();
    int decimals = Numbers.moneyDecimalsFor(cost.mean());
    String scope =
        run.failed().isEmpty()
            ? ""
            : ", " + run.solved().size() + " of " + numbers.count(run.groups().size(), "group");
    return new Headline(
        "Cost a year" + scope,
        numbers.cost(cost.mean()) + currency,
        numbers.isRough()
            ? "Simulated, " + Words.AS_MODELLED
            : numbers.margin(cost.halfWidth(), decimals) + " (simulated, 95% interval)",
        Tone.PLAIN);
  }

  /** The saving against the best independent control at the same true service. */
  public Headline saving() {
    if (run.saving().isEmpty()) {
      return new Headline(SAVING, "Not measured", "The check was cut short", Tone.PLAIN);
    }
    Estimate saving = run.saving().orElseThrow();
    double cost = run.baselineCost().orElseThrow().mean();
    if (saving.covers(0) || cost <= 0) {
      return new Headline(SAVING, "None", "The same cost, within noise", Tone.PLAIN);
    }
    String share = numbers.costShare(Math.abs(saving.mean()) / cost);
    String amount = numbers.difference(size(saving)) + currency + " a year";
    return saving.mean() > 0
        ? new Headline(SAVING, share, amount + ", at equal service", praise())
        : new Headline(SAVING, share + " dearer", amount + " more, at equal service", Tone.BAD);
  }

  /** The cost against another run's, from their paired difference. */
  public Headline difference(String label, Estimate difference, double otherCost) {
    if (difference.covers(0)) {
      return new Headline(
          label,
          "The same",
          "Within noise: " + numbers.difference(difference) + currency,
          Tone.PLAIN);
    }
    boolean dearer = difference.mean() > 0;
    String direction = dearer ? " dearer" : " cheaper";
    String amount = numbers.difference(size(difference)) + currency;
    return new Headline(
        label,
        otherCost > 0
            ? numbers.costShare(Math.abs(difference.mean()) / otherCost) + direction
            : amount + direction,
        amount + " a year",
        dearer ? Tone.BAD : praise());
  }

  /**
   * How many targets are met, missed or unjudged. One that is too close to call is none of these.
   */
  public Headline targets() {
    Headline counted = countTargets();
    // Only real sales can make good news of targets that rest on a history.
    return numbers.isRough()
        ? new Headline(
            TARGETS + ", " + Words.AS_MODELLED,
            counted.figure(),
            counted.detail(),
            counted.tone() == Tone.BAD ? Tone.BAD : Tone.PLAIN)
        : counted;
  }

  private Headline countTargets() {
    int met = run.count(Verdict.MET);
    int close = run.count(Verdict.TOO_CLOSE);
    int missed = run.count(Verdict.MISSED);
    int unjudged = run.count(Verdict.UNJUDGED);
    int targets = met + close + missed + unjudged;
    if (targets == 0) {
      return new Headline(TARGETS, "None set", "Shortages are paid for in the cost", Tone.PLAIN);
    }
    String of = " of " + numbers.count(targets);
    String others = numbers.count(met) + " met, " + numbers.count(close) + " too close to call";
    if (missed > 0) {
      String open =
          unjudged > 0 ? ", " + numbers.count(unjudged) + " with too little evidence" : "";
      return new Headline(TARGETS, numbers.count(missed) + of + " missed", others + open, Tone.BAD);
    }
    if (unjudged > 0) {
      return new Headline(
          TARGETS,
          numbers.count(unjudged) + of + " not judged",
          "Too little evidence; " + others,
          Tone.PLAIN);
    }
    // After a stop the check is short, and may well be too rough to show a miss.
    Tone tone = run.stoppedEarly() ? Tone.PLAIN : Tone.GOOD;
    return close == 0
        ? new Headline(
            TARGETS, numbers.count(met) + of + " met", "Each with 95% confidence", Tone.GOOD)
        : new Headline(TARGETS, "None missed", others, tone);
  }

  /** Which groups have no levels, and why the first has none. */
  public Optional<String> failures() {
    List<String> names = run.failed().stream().map(group -> group.group().name()).toList();
    return run.failed().stream()
        .findFirst()
        .map(
            first ->
                "No levels for "
                    + Words.list(names, 5)
                    + ". "
                    + first.reason().replace("\n  ", " "));
  }

  /** A saving that is bought with missed targets, or may be, is no good news. */
  private Tone praise() {
    return run.count(Verdict.MISSED) + run.count(Verdict.UNJUDGED) == 0 ? Tone.GOOD : Tone.PLAIN;
  }

  private static Estimate size(Estimate signed) {
    return Estimate.around(Math.abs(signed.mean()), signed.halfWidth());
  }
}
