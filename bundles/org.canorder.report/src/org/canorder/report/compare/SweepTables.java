package org.canorder.report.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Run;
import org.canorder.core.run.Scorecard;
import org.canorder.report.DisplayTable;
import org.canorder.report.ExactTable;
import org.canorder.report.Medium;
import org.canorder.report.Numbers;
import org.canorder.report.Words;
import org.canorder.report.run.HeldOutSummary;
import org.canorder.report.run.ItemNames;
import org.canorder.report.run.TargetNotices;
import org.canorder.sweep.Outcome;
import org.canorder.sweep.Point;
import org.canorder.sweep.SweepResult;
import org.canorder.sweep.SweepResult.Series;
import org.canorder.sweep.Variation;
import org.canorder.tables.write.OutputTable;

/** A sweep in tables and sentences. */
public final class SweepTables {

  private static final int MOST_NAMES = 5;

  private final SweepResult result;
  private final Variation variation;
  private final Numbers numbers;

  /** The tables of a sweep, with the separators of a locale. */
  public SweepTables(SweepResult result, Locale locale) {
    this.result = result;
    variation = result.plan().variation();
    numbers =
        Numbers.forRuns(
            result.series().stream()
                .flatMap(series -> series.solved().stream())
                .map(Outcome.Solved::run),
            locale);
  }

  /** How to read the tables. */
  public String legend() {
    return (numbers.isRough()
            ? "Simulated figures hold only " + Words.AS_MODELLED + "."
            : "± gives the 95% interval.")
        + " The saving is against "
        + Words.BASELINE
        + " at equal service.";
  }

  /** What was varied, and how it was run. */
  public String title() {
    List<String> items = variation.items();
    return variation.column().title()
        + (items.isEmpty() ? "" : " of " + Words.list(items, MOST_NAMES))
        + " at "
        + numbers.count(variation.steps().size(), "value")
        + ", "
        + Words.id(result.options().effort())
        + " effort, seed "
        + result.options().seed();
  }

  /** The strategy's name, and whether its levels were moved afterwards. */
  public static String name(Series series) {
    return series.request().strategy().name()
        + (series.request().calibrate() ? ", calibrated" : "");
  }

  /** One strategy, with a row a point. */
  public DisplayTable table(Series series) {
    int decimals =
        Numbers.moneyDecimalsFor(
            series.solved().stream().mapToDouble(one -> one.run().cost().mean()).min().orElse(0));
    Function<Outcome, Optional<Outcome.Change>> change =
        outcome -> outcome.equals(series.outcomes().get(0)) ? Optional.empty() : change(outcome);
    return DisplayTable.of(series.outcomes())
        .numeric(variation.column().title(), outcome -> label(outcome.point()))
        .numeric(
            "Simulated cost\na year",
            outcome ->
                run(outcome).map(run -> numbers.money(run.cost(), decimals)).orElse("failed"))
        .numeric(
            "Change from\nthe first",
            change.andThen(rise -> rise.map(by -> numbers.signed(by.cost(), decimals)).orElse("")))
        .numeric(
            "in %",
            change.andThen(rise -> rise.map(by -> numbers.costChange(by.share())).orElse("")))
        .numeric(
            series.request().calibrate() ? "Estimate before\ncalibration" : "Strategy's\nestimate",
            outcome -> estimate(outcome).map(cost -> numbers.money(cost, decimals)).orElse(""))
        .numeric(
            "Saving",
            outcome ->
                run(outcome)
                    .flatMap(Run::savingShare)
                    .map(
                        share ->
                            numbers.isRough()
                                ? numbers.costShare(share.mean())
                                : numbers.percent(share, 1))
                    .orElse(""))
        .numeric(
            "Targets\nmissed",
            outcome -> solved(outcome).map(one -> numbers.count(one.missedTargets())).orElse(""))
        .countIfAny(Words.UNJUDGED_HEADING, outcome -> unjudged(outcome).orElse(0), numbers)
        .numeric(HeldOutSummary.HEADING, outcome -> HeldOutSummary.cell(heldOut(outcome), numbers))
        .build();
  }

  /** A row for each strategy at each point, unrounded. */
  public OutputTable exact() {
    ExactTable<Row> table =
        new ExactTable<Row>()
            .text("strategy", row -> row.series().request().strategy().id())
            .text("column", row -> variation.column().header())
            .optional("value", row -> row.outcome().point().value())
            .optional("factor", row -> factor(row.outcome().point()));
    addEstimate(table, "cost", outcome -> run(outcome).map(Run::cost));
    addNumber(table, "estimated_cost", SweepTables::estimate);
    addEstimate(table, "change", outcome -> change(outcome).map(Outcome.Change::cost));
    addNumber(table, "change_share", outcome -> change(outcome).map(Outcome.Change::share));
    addEstimate(table, "saving", outcome -> run(outcome).flatMap(Run::saving));
    addNumber(
        table,
        "saving_share",
        outcome -> run(outcome).flatMap(Run::savingShare).map(Estimate::mean));
    addNumber(
        table, "missed_targets", outcome -> solved(outcome).map(Outcome.Solved::missedTargets));
    table.text(
        "failure",
        row ->
            row.outcome() instanceof Outcome.Failed failed
                ? failed.reason().replaceAll("\\s*\n\\s*", " ")
                : "");
    addNumber(table, "unjudged_targets", SweepTables::unjudged);
    addNumber(table, "held_out_fill_rate", outcome -> heldOut(outcome).map(Scorecard::fillRate));
    addNumber(table, "held_out_cost", outcome -> heldOut(outcome).map(Scorecard::cost));
    return table.of(
        result.series().stream()
            .flatMap(series -> series.outcomes().stream().map(one -> new Row(series, one)))
            .toList());
  }

  /** Each reason why points have no cost, once. */
  public List<String> failures(Medium medium) {
    List<String> failures = new ArrayList<>();
    for (Series series : result.series()) {
      series.failed().stream()
          .collect(
              Collectors.groupingBy(
                  Outcome.Failed::reason, LinkedHashMap::new, Collectors.toList()))
          .forEach(
              (reason, outcomes) -> failures.add("At " + places(outcomes, medium) + ": " + reason));
    }
    return failures;
  }

  /** Where targets are missed or unjudged, and whether the sweep was stopped. */
  public List<String> cautions(Medium medium) {
    List<String> cautions = new ArrayList<>();
    for (Series series : result.series()) {
      List<Outcome.Solved> missing =
          series.solved().stream().filter(one -> one.missedTargets() > 0).toList();
      if (!missing.isEmpty()) {
        cautions.add(
            name(series)
                + " misses targets at "
                + places(missing, medium)
                + ": its cost there buys less service than was asked for.");
      }
      List<Outcome.Solved> unjudged =
          series.solved().stream().filter(one -> one.run().count(Verdict.UNJUDGED) > 0).toList();
      if (!unjudged.isEmpty()) {
        List<String> items =
            unjudged.stream()
                .flatMap(one -> ItemNames.with(one.run(), Verdict.UNJUDGED).stream())
                .distinct()
                .toList();
        cautions.add(
            name(series)
                + " may miss targets at "
                + places(unjudged, medium)
                + ": there is too little evidence to judge "
                + Words.list(items, MOST_NAMES)
                + ". "
                + TargetNotices.longerCheck(result.options().effort(), medium));
      }
    }
    if (result.stoppedEarly()) {
      cautions.add("The sweep was stopped early: only the runs that had finished are shown.");
    }
    return cautions;
  }

  private String places(List<? extends Outcome> outcomes, Medium medium) {
    return outcomes.size() > 1 && outcomes.size() == variation.steps().size()
        ? "every value"
        : medium.choose(variation.column().header(), variation.column().title())
            + " "
            + Words.list(
                outcomes.stream().map(one -> one.point().step().text()).toList(), MOST_NAMES);
  }

  private String label(Point point) {
    if (point.value().isEmpty()) {
      return point.step().text();
    }
    String shown = numbers.stated(variation.column(), point.value().getAsDouble());
    return point.step().relative() ? shown + " (" + point.step().text() + ")" : shown;
  }

  private static OptionalDouble factor(Point point) {
    return point.step().relative()
        ? OptionalDouble.of(point.step().number())
        : OptionalDouble.empty();
  }

  private static void addEstimate(
      ExactTable<Row> table, String header, Function<Outcome, Optional<Estimate>> figure) {
    addNumber(table, header, outcome -> figure.apply(outcome).map(Estimate::mean));
    addNumber(table, header + "_low", outcome -> figure.apply(outcome).map(Estimate::low));
    addNumber(table, header + "_high", outcome -> figure.apply(outcome).map(Estimate::high));
  }

  private static void addNumber(
      ExactTable<Row> table, String header, Function<Outcome, Optional<? extends Number>> figure) {
    table.optional(
        header,
        row -> figure.apply(row.outcome()).stream().mapToDouble(Number::doubleValue).findAny());
  }

  private static Optional<Outcome.Solved> solved(Outcome outcome) {
    return outcome instanceof Outcome.Solved solved ? Optional.of(solved) : Optional.empty();
  }

  private static Optional<Integer> unjudged(Outcome outcome) {
    return run(outcome).map(run -> run.count(Verdict.UNJUDGED));
  }

  private static Optional<Scorecard> heldOut(Outcome outcome) {
    return run(outcome).flatMap(Scorecard::heldOut);
  }

  private static Optional<Run> run(Outcome outcome) {
    return solved(outcome).map(Outcome.Solved::run);
  }

  private static Optional<Outcome.Change> change(Outcome outcome) {
    return solved(outcome).flatMap(Outcome.Solved::change);
  }

  private static Optional<Double> estimate(Outcome outcome) {
    return run(outcome).flatMap(run -> run.estimatedCost().stream().boxed().findAny());
  }

  private record Row(Series series, Outcome outcome) {}
}
