package org.canorder.report.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Run;
import org.canorder.core.run.Scorecard;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.Comparison;
import org.canorder.optimizer.run.Comparison.Entry;
import org.canorder.report.DisplayTable;
import org.canorder.report.ExactTable;
import org.canorder.report.Medium;
import org.canorder.report.Numbers;
import org.canorder.report.ReviewDays;
import org.canorder.report.Words;
import org.canorder.report.run.HeldOutSummary;
import org.canorder.report.run.TargetNotices;
import org.canorder.report.run.WarehouseFigures;
import org.canorder.tables.write.OutputTable;

/** Runs side by side, with what can and cannot be concluded from them. */
public final class ComparisonSummary {
  private static final int MOST_NAMES = 5;

  private final Comparison comparison;
  private final List<Row> rows;
  private final Row reference;
  private final Numbers numbers;

  /**
   * The summary of a comparison.
   *
   * @param names of the runs, in the comparison's order
   * @param runs as they were stored, in the same order
   */
  public ComparisonSummary(
      Comparison comparison, List<String> names, List<StoredRun> runs, Locale locale) {
    this.comparison = comparison;
    List<Row> given =
        IntStream.range(0, names.size())
            .mapToObj(i -> new Row(i, names.get(i), runs.get(i), comparison.entries().get(i)))
            .toList();
    reference = given.get(comparison.reference());
    rows = given.stream().sorted(Comparator.comparingInt(row -> row.entry().rank())).toList();
    numbers = Numbers.forRuns(runs.stream().map(StoredRun::run), locale);
  }

  /** A row a run, the best first. */
  public DisplayTable table() {
    int decimals = Numbers.moneyDecimalsFor(reference.entry().cost().mean());
    return DisplayTable.of(rows)
        .numeric("Rank", row -> numbers.count(row.entry().rank()))
        .text("Run", Row::name)
        .text("Strategy", row -> Words.of(row.run().method()))
        .numeric(ReviewDays.HEADING, row -> ReviewDays.of(row.entry().compared()).cell(numbers))
        .numeric("Cost a year", row -> numbers.money(row.entry().cost(), decimals))
        .numeric(
            "Difference",
            row ->
                isReference(row) ? "reference" : numbers.signed(row.entry().difference(), decimals))
        .numeric("Targets\nmet", row -> numbers.count(row.entry().count(Verdict.MET)))
        .numeric("too\nclose", row -> numbers.count(row.entry().count(Verdict.TOO_CLOSE)))
        .numeric("missed", row -> numbers.count(row.entry().missedTargets()))
        .countIfAny(Words.UNJUDGED_HEADING, row -> row.entry().count(Verdict.UNJUDGED), numbers)
        .numeric(HeldOutSummary.HEADING, row -> HeldOutSummary.cell(row.heldOut(), numbers))
        .build();
  }

  /** The same unrounded. */
  public OutputTable exact() {
    return new ExactTable<Row>()
        .number("rank", row -> row.entry().rank())
        .text("run", Row::name)
        .text("strategy", row -> row.run().method().strategyId())
        .flag("calibrated", row -> row.run().method().calibrated())
        .number("cost", row -> row.entry().cost().mean())
        .interval("cost", row -> row.entry().cost())
        .number("difference", row -> row.entry().difference().mean())
        .interval("difference", row -> row.entry().difference())
        .flag("within_noise", row -> row.entry().isWithinNoise())
        .flag("same_problem", row -> row.entry().sameProblem())
        .number("met", row -> row.entry().count(Verdict.MET))
        .number("too_close", row -> row.entry().count(Verdict.TOO_CLOSE))
        .number("missed", row -> row.entry().missedTargets())
        .number("failed_groups", row -> row.run().failed().size())
        .number("unjudged", row -> row.entry().count(Verdict.UNJUDGED))
        .optional(
            "held_out_fill_rate",
            row -> row.heldOut().stream().mapToDouble(Scorecard::fillRate).findAny())
        .optional(
            "held_out_cost", row -> row.heldOut().stream().mapToDouble(Scorecard::cost).findAny())
        .of(rows);
  }

  /** The findings that come first: which runs miss targets, and which may. */
  public List<String> shortfalls(Medium medium) {
    List<String> sentences = new ArrayList<>();
    if (rows.stream().allMatch(row -> row.entry().missedTargets() > 0)) {
      sentences.add("No run meets all its targets, so none can be recommended as it is.");
    }
    rows.stream()
        .filter(row -> row.entry().missedTargets() > 0)
        .map(this::misses)
        .forEach(sentences::add);
    for (Row row : rows) {
      new TargetNotices(row.run(), medium)
          .unjudged()
          .ifPresent(
              notice ->
                  sentences.add(
                      row.name()
                          + ": "
                          + notice
                          + (row.entry().rechecked()
                              ? " Here it is checked for as long as the reference, so do that with "
                                  + reference.name()
                                  + "."
                              : "")));
    }
    return sentences;
  }

  /**
   * What each run achieved on held-out sales, and then its simulated cost against the reference's.
   */
  public List<String> differences() {
    List<String> sentences = new ArrayList<>();
    for (Row row : rows) {
      row.heldOut()
          .filter(score -> score.itemsSold() > 0)
          .ifPresent(
              score ->
                  sentences.add(
                      "On held-out sales, the method of %s served %s of all units at once, at a cost of %s a year."
                          .formatted(
                              row.name(),
                              numbers.served(score.fillRate()),
                              numbers.cost(score.cost()))));
    }
    if (numbers.isRough()) {
      sentences.add(
          "Ranks, verdicts and differences are simulated, and hold only "
              + Words.AS_MODELLED
              + ".");
    }
    rows.stream().filter(row -> !isReference(row)).map(this::difference).forEach(sentences::add);
    calibration().ifPresent(sentences::add);
    return sentences;
  }

  /** Runs are named only if their own names do not say so. */
  private Optional<String> calibration() {
    List<String> names =
        rows.stream().filter(row -> row.run().method().calibrated()).map(Row::name).toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        (names.stream().allMatch(name -> name.contains("calibrated"))
                ? "In a calibrated run"
                : "In " + Words.list(names, MOST_NAMES) + ", as in any calibrated run")
            + ", the strategy chose the gaps between the levels, and simulation set their heights to fit the targets.");
  }

  /** What makes the comparison less than like for like. */
  public List<String> cautions() {
    List<String> sentences = new ArrayList<>();
    for (Row row : rows) {
      if (!row.entry().sameProblem()) {
        List<String> changes = InputChanges.between(reference.stored(), row.stored());
        sentences.add(
            "%s is a run of a different problem than %s: %s."
                .formatted(
                    row.name(),
                    reference.name(),
                    changes.isEmpty()
                        ? "its items are in another order"
                        : Words.list(changes, MOST_NAMES)));
      }
      if (!row.run().failed().isEmpty()) {
        sentences.add(
            row.name()
                + " has no levels for "
                + numbers.count(row.run().failed().size(), "group")
                + ".");
      }
      int missedElsewhere = row.run().count(Verdict.MISSED) - row.entry().missedTargets();
      if (missedElsewhere > 0) {
        sentences.add(
            row.name()
                + " misses "
                + numbers.count(missedElsewhere, "target")
                + " in groups that are not compared.");
      }
      if (row.run().stoppedEarly()) {
        sentences.add(row.name() + " was stopped early.");
      }
    }
    List<String> shared = comparison.groups();
    if (shared.isEmpty()) {
      sentences.add("The runs share no group, so their totals are compared.");
    } else if (rows.stream().anyMatch(row -> row.run().groups().size() > shared.size())) {
      sentences.add(
          "Costs and targets are those of the groups that all runs have: "
              + Words.list(shared, MOST_NAMES)
              + ".");
    }
    return sentences;
  }

  private String misses(Row row) {
    Row best = rows.get(0);
    String targets = numbers.count(row.entry().missedTargets(), "target");
    return best.entry().missedTargets() == 0 && row.cost() < best.cost()
        ? "%s is cheaper than %s, but misses %s, and so ranks below it."
            .formatted(row.name(), best.name(), targets)
        : "%s misses %s, so its cost buys less service than was asked for."
            .formatted(row.name(), targets);
  }

  private String difference(Row row) {
    Estimate difference = row.entry().difference();
    String demand =
        row.entry().rechecked()
            ? " Its levels were simulated again, on the reference's demand."
            : "";
    if (row.entry().isWithinNoise()) {
      return "%s and %s cost the same, within noise.%s"
          .formatted(row.name(), reference.name(), demand);
    }
    double size = Math.abs(difference.mean());
    return "%s costs %s%s a year %s than %s.%s"
        .formatted(
            row.name(),
            numbers.difference(Estimate.around(size, difference.halfWidth())),
            reference.cost() > 0 ? " (" + numbers.costShare(size / reference.cost()) + ")" : "",
            difference.mean() > 0 ? "more" : "less",
            reference.name(),
            demand);
  }

  private boolean isReference(Row row) {
    return row.index() == reference.index();
  }

  private record Row(int index, String name, StoredRun stored, Entry entry) {
    Run run() {
      return entry.run();
    }

    /** Over the groups that are compared. */
    Optional<Scorecard> heldOut() {
      return WarehouseFigures.of(name, entry.compared()).heldOut();
    }

    double cost() {
      return entry.cost().mean();
    }
  }
}
