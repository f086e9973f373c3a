package org.canorder.report.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Run;
import org.canorder.report.Headline;
import org.canorder.report.Headline.Tone;
import org.canorder.report.Numbers;
import org.canorder.report.Words;

/** A run in three figures, and what to make of its verdicts. */
public final class RunHeadlines {
  private static final String TARGETS = "Service targets";
  private static final String SAVING = "Saving against independent ordering";

  private final Run run;
  private final String currency;
  private final Numbers numbers;

  /** The figures of a run. The currency may be empty. */
  public RunHeadlines(Run run, String currency, Locale locale) {
    this.run = run;
    this.currency = currency.isBlank() ? "" : " " + currency;
    numbers = new Numbers(locale);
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
        numbers.fixed(cost.mean(), decimals) + currency,
        numbers.margin(cost.halfWidth(), decimals) + " (simulated, 95% interval)",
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
    String share = numbers.percent(Math.abs(saving.mean()) / cost, 1);
    String amount = numbers.money(size(saving)) + currency + " a year";
    return saving.mean() > 0
        ? new Headline(SAVING, share, amount, praise())
        : new Headline(SAVING, share + " dearer", amount + " more", Tone.BAD);
  }

  /** The cost against another run's, from their paired difference. */
  public Headline difference(String label, Estimate difference, double otherCost) {
    if (difference.covers(0)) {
      return new Headline(
          label, "The same", "Within noise: " + numbers.money(difference) + currency, Tone.PLAIN);
    }
    boolean dearer = difference.mean() > 0;
    String direction = dearer ? " dearer" : " cheaper";
    String amount = numbers.money(size(difference)) + currency;
    return new Headline(
        label,
        otherCost > 0
            ? numbers.percent(Math.abs(difference.mean()) / otherCost, 1) + direction
            : amount + direction,
        amount + " a year",
        dearer ? Tone.BAD : praise());
  }

  /** How many targets are met or missed. One that is too close to call counts as neither. */
  public Headline targets() {
    int met = run.count(Verdict.MET);
    int close = run.count(Verdict.TOO_CLOSE);
    int missed = run.count(Verdict.MISSED);
    int targets = met + close + missed;
    if (targets == 0) {
      return new Headline(TARGETS, "None set", "Shortages are paid for in the cost", Tone.PLAIN);
    }
    String of = " of " + numbers.count(targets);
    String others = numbers.count(met) + " met, " + numbers.count(close) + " too close to call";
    if (missed > 0) {
      return new Headline(TARGETS, numbers.count(missed) + of + " missed", others, Tone.BAD);
    }
    // After a stop the check is short, and may well be too rough to show a miss.
    Tone tone = run.stoppedEarly() ? Tone.PLAIN : Tone.GOOD;
    return close == 0
        ? new Headline(
            TARGETS, numbers.count(met) + of + " met", "Each with 95% confidence", Tone.GOOD)
        : new Headline(TARGETS, "None missed", others, tone);
  }

  /** Which items miss a target and what to do about it, if any does. */
  public Optional<String> missed() {
    String advice;
    if (run.method().isGiven()) {
      advice = "Raise the levels of what is missed, or let a strategy set them.";
    } else if (run.method().calibrated()) {
      advice = "Optimise again with thorough effort, which fits the levels on more years.";
    } else {
      advice = "Do not use these levels as they are: optimise again with calibration.";
    }
    return new RunSummary(run, Locale.ROOT).missed().map(items -> items + " " + advice);
  }

  /** What "too close to call" means, if the run has that verdict. */
  public Optional<String> tooClose() {
    if (run.count(Verdict.TOO_CLOSE) == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "“Too close to call” means that the target lies within the simulation's interval."
            + (run.method().isGiven()
                ? ""
                : " It is the usual verdict on levels that are fitted to just meet their targets."));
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

  /** A saving that is bought with missed targets is no good news. */
  private Tone praise() {
    return run.count(Verdict.MISSED) == 0 ? Tone.GOOD : Tone.PLAIN;
  }

  private static Estimate size(Estimate signed) {
    return Estimate.around(Math.abs(signed.mean()), signed.halfWidth());
  }
}
