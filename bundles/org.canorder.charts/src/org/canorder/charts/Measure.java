package org.canorder.charts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.CheckedItem;
import org.canorder.core.run.Target;

/** The measures of service, one for each kind of target. */
enum Measure {
  STOCKOUTS(Target.STOCKOUT_PROBABILITY, "Stock-outs", "Years with a stock-out"),
  FILL_RATE(Target.FILL_RATE, "Fill rate", "Units served at once"),
  CYCLE_SERVICE(Target.CYCLE_SERVICE_LEVEL, "Cycle service", "Cycles without a stock-out");

  private final Target kind;
  private final String subject;
  private final String label;

  Measure(Target kind, String subject, String label) {
    this.kind = kind;
    this.subject = subject;
    this.label = label;
  }

  /** A chart of this measure, with a row for each of the items that do worst on it. */
  <T> Chart chart(Shortlist<T> rows, Function<T, String> name, List<Series> series, Locale locale) {
    String note =
        (this == STOCKOUTS ? "Left" : "Right")
            + " of the target is better."
            + rows.note(" The %s of %s items that do worst against their targets.", locale);
    return new Chart(
        subject + " against target", note, rows.axis(name), Axis.share(label), series, locale);
  }

  Optional<Estimate> target(CheckedItem item) {
    return kind.stated(item.goal()).stream().mapToObj(Estimate::exactly).findFirst();
  }

  Optional<Estimate> simulated(CheckedItem item) {
    return switch (this) {
      case STOCKOUTS -> Optional.of(item.result().stockoutProbability());
      case FILL_RATE -> Optional.of(item.result().fillRate());
      case CYCLE_SERVICE -> item.result().cycleServiceLevel();
    };
  }

  /** The failures that were simulated, as a multiple of those allowed; 0 without a target. */
  double strain(CheckedItem item) {
    return target(item).isPresent()
        ? kind.shortage(item.result()).mean() / kind.allowed(item.goal())
        : 0;
  }

  /**
   * The check's verdict. That is one for all targets of an item that has several, so the better of
   * them are told apart here, unless the evidence was too thin.
   */
  Verdict verdict(CheckedItem item) {
    Verdict checked = item.result().verdict();
    return Target.of(item.goal()).size() > 1 && checked != Verdict.UNJUDGED ? alone(item) : checked;
  }

  private Verdict alone(CheckedItem item) {
    return target(item)
        .map(
            target ->
                switch (this) {
                  case STOCKOUTS -> ServiceGoal.ofStockoutProbability(target.mean());
                  case FILL_RATE -> ServiceGoal.ofFillRate(target.mean());
                  case CYCLE_SERVICE -> ServiceGoal.ofCycleServiceLevel(target.mean());
                })
        .map(
            goal ->
                Verdict.of(
                    goal,
                    item.result().stockoutProbability(),
                    item.result().fillRate(),
                    item.result().cycleServiceLevel()))
        .orElse(Verdict.NO_TARGET);
  }
}
