package org.canorder.charts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.CheckedItem;

/** The two measures of service. */
enum Measure {
  STOCKOUTS("Stock-outs", "Years with a stock-out", "Left of the target is better."),
  FILL_RATE("Fill rate", "Units served at once", "Right of the target is better.");

  private final String subject;
  private final String label;
  private final String reading;

  Measure(String subject, String label, String reading) {
    this.subject = subject;
    this.label = label;
    this.reading = reading;
  }

  /** A chart of this measure, with a row for each of the items that do worst on it. */
  <T> Chart chart(Shortlist<T> rows, Function<T, String> name, List<Series> series, Locale locale) {
    String note =
        reading + rows.note(" The %s of %s items that do worst against their targets.", locale);
    return new Chart(
        subject + " against target", note, rows.axis(name), Axis.share(label), series, locale);
  }

  Optional<Estimate> target(CheckedItem item) {
    OptionalDouble target =
        this == STOCKOUTS ? item.goal().maxStockoutProbability() : item.goal().fillRate();
    return target.stream().mapToObj(Estimate::exactly).findFirst();
  }

  Estimate simulated(CheckedItem item) {
    return this == STOCKOUTS ? item.result().stockoutProbability() : item.result().fillRate();
  }

  /** The failures that were simulated, as a multiple of those allowed; 0 without a target. */
  double strain(CheckedItem item) {
    return target(item).map(target -> failures(simulated(item)) / failures(target)).orElse(0.0);
  }

  /**
   * The check's verdict. That is one for both targets of an item that has two, so the better of
   * them is told apart here, unless the evidence was too thin.
   */
  Verdict verdict(CheckedItem item) {
    Verdict checked = item.result().verdict();
    boolean two = Stream.of(values()).allMatch(measure -> measure.target(item).isPresent());
    return two && checked != Verdict.UNJUDGED ? alone(item) : checked;
  }

  private Verdict alone(CheckedItem item) {
    return target(item)
        .map(
            target ->
                this == STOCKOUTS
                    ? ServiceGoal.ofStockoutProbability(target.mean())
                    : ServiceGoal.ofFillRate(target.mean()))
        .map(
            goal -> Verdict.of(goal, item.result().stockoutProbability(), item.result().fillRate()))
        .orElse(Verdict.NO_TARGET);
  }

  private double failures(Estimate share) {
    return this == STOCKOUTS ? share.mean() : 1 - share.mean();
  }
}
