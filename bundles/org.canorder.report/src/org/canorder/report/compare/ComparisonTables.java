package org.canorder.report.compare;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.CheckedItem;
import org.canorder.core.run.Method;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.Comparison;
import org.canorder.optimizer.run.Comparison.Entry;
import org.canorder.report.DisplayTable;
import org.canorder.report.LevelColumns;
import org.canorder.report.Numbers;
import org.canorder.report.ReviewDays;
import org.canorder.report.Words;
import org.canorder.report.run.HeldOutSummary;
import org.canorder.report.run.WarehouseFigures;

/** A comparison as tables with a column for each run. A table with nothing to show has no rows. */
public final class ComparisonTables {
  private final Comparison comparison;
  private final List<StoredRun> stored;
  private final List<String> headings;
  private final Numbers numbers;
  private final boolean differencesOnly;

  /**
   * The tables of a comparison.
   *
   * @param names of the runs, in the comparison's order
   * @param runs as they were stored, in the same order
   * @param differencesOnly whether to leave out the rows that read the same for all runs
   */
  public ComparisonTables(
      Comparison comparison,
      List<String> names,
      List<StoredRun> runs,
      Locale locale,
      boolean differencesOnly) {
    this.comparison = comparison;
    stored = List.copyOf(runs);
    headings =
        IntStream.range(0, names.size())
            .mapToObj(
                run ->
                    SideBySide.heading(names, run)
                        + (run == comparison.reference() ? "\n(reference)" : ""))
            .toList();
    numbers = Numbers.forRuns(runs.stream().map(StoredRun::run), locale);
    this.differencesOnly = differencesOnly;
  }

  /** The names of the groups that have levels in any run. */
  public List<String> groups() {
    return stored.stream()
        .flatMap(one -> one.run().solved().stream())
        .map(solved -> solved.group().name())
        .distinct()
        .toList();
  }

  /** Cost with its paired difference, service and run time. */
  public DisplayTable results() {
    double base = entry(comparison.reference()).cost().mean();
    int decimals = Numbers.moneyDecimalsFor(base);
    var table = new SideBySide(headings, differencesOnly);
    table.add(run -> numbers.count(entry(run).rank()), "Rank");
    table.addIfAny(
        run ->
            HeldOutSummary.cell(WarehouseFigures.of("", entry(run).compared()).heldOut(), numbers),
        "Served on held-out sales");
    table.add(run -> numbers.money(entry(run).cost(), decimals), "Cost a year");
    table.add(
        againstReference(entry -> numbers.signed(entry.difference(), decimals)),
        "Difference, paired");
    if (base > 0) {
      table.add(
          againstReference(entry -> numbers.costChange(entry.difference().mean() / base)),
          "Difference as a share");
    }
    table.add(
        againstReference(entry -> SideBySide.yesOrNo(!entry.isWithinNoise())), "Beyond noise");
    table.add(total(check -> check.costs().holding(), decimals), "Holding cost");
    table.add(total(check -> check.costs().ordering(), decimals), "Ordering cost");
    table.add(total(check -> check.costs().shortage(), decimals), "Shortage cost");
    table.add(
        run -> numbers.fixed(entry(run).total(SimulationResult::orders).mean(), 1),
        "Orders a year");
    table.addIfAny(run -> ReviewDays.of(entry(run).compared()).cell(numbers), "Order every");
    for (Verdict verdict : List.of(Verdict.MET, Verdict.TOO_CLOSE, Verdict.MISSED)) {
      table.add(run -> numbers.count(entry(run).count(verdict)), "Targets " + Words.of(verdict));
    }
    if (comparison.entries().stream().anyMatch(entry -> entry.count(Verdict.UNJUDGED) > 0)) {
      table.add(
          run -> numbers.count(entry(run).count(Verdict.UNJUDGED)),
          "Targets with " + Words.of(Verdict.UNJUDGED));
    }
    table.add(
        run -> numbers.fixed(entry(run).run().elapsed().toMillis() / 1000.0, 1) + " s", "Run time");
    return table.table("Figure");
  }

  /**
   * Levels, cost and service of each item of a group. Many runs leave no room for the intervals.
   */
  public DisplayTable items(String group) {
    List<Map<String, CheckedItem>> items =
        comparison.entries().stream().map(entry -> CheckedItem.byName(entry.run(), group)).toList();
    var table = new SideBySide(headings, differencesOnly);
    table.addIfAny(
        run -> ReviewDays.of(entry(run).run().solved(group).stream().toList()).cell(numbers),
        "All items",
        "Order every");
    items.stream()
        .flatMap(ofRun -> ofRun.keySet().stream())
        .distinct()
        .forEach(
            name ->
                addItem(
                    table,
                    name,
                    items.stream().map(ofRun -> Optional.ofNullable(ofRun.get(name))).toList()));
    return table.table("Item", "Figure");
  }

  /** How each run was made. */
  public DisplayTable settings() {
    var table = new SideBySide(headings, differencesOnly);
    IntFunction<Method> method = run -> stored.get(run).run().method();
    table.add(
        run ->
            stored.get(run).modelFileName().isEmpty()
                ? SideBySide.ABSENT
                : stored.get(run).modelFileName(),
        "Model");
    table.add(
        run -> isCrowded() ? method.apply(run).strategyId() : method.apply(run).strategyName(),
        "Strategy");
    if (stored.stream().anyMatch(one -> !one.run().method().plugin().isEmpty())) {
      table.add(
          run ->
              method.apply(run).plugin().isEmpty() ? SideBySide.ABSENT : method.apply(run).plugin(),
          "Plug-in");
    }
    stored.stream()
        .flatMap(one -> one.run().method().settings().keySet().stream())
        .distinct()
        .forEach(
            key ->
                table.add(
                    run -> method.apply(run).settings().getOrDefault(key, SideBySide.ABSENT), key));
    table.add(run -> SideBySide.yesOrNo(method.apply(run).calibrated()), "Calibrated afterwards");
    table.add(run -> SideBySide.yesOrNo(method.apply(run).warmStarted()), "Started from a run");
    table.add(run -> Words.id(stored.get(run).run().effort()), "Effort");
    table.add(run -> Long.toString(stored.get(run).run().seed()), "Seed");
    table.add(run -> SideBySide.yesOrNo(stored.get(run).run().stoppedEarly()), "Stopped early");
    table.add(run -> stored.get(run).productVersion(), "Canorder version");
    return table.table("Setting");
  }

  /** The inputs that differ; those that agree are always left out. */
  public DisplayTable inputs() {
    return new InputTable(stored, numbers).table(headings);
  }

  private void addItem(SideBySide table, String name, List<Optional<CheckedItem>> inRuns) {
    List<CheckedItem> present = inRuns.stream().flatMap(Optional::stream).toList();
    int decimals =
        present.stream()
            .map(CheckedItem::levels)
            .mapToInt(LevelColumns::decimalsOf)
            .max()
            .orElse(0);
    int money = Numbers.moneyDecimalsFor(present.get(0).result().costs().total().mean());
    BiConsumer<String, Function<CheckedItem, String>> row =
        (figure, cell) -> table.addIfAny(run -> inRuns.get(run).map(cell).orElse(""), name, figure);
    row.accept("Must order s", item -> numbers.fixed(item.levels().mustOrder(), decimals));
    row.accept("Can order c", item -> numbers.fixed(item.levels().canOrder(), decimals));
    row.accept("Order up to S", item -> numbers.fixed(item.levels().orderUpTo(), decimals));
    row.accept(
        "Warning point w",
        item ->
            item.levels().hasWarningPoint()
                ? numbers.fixed(item.levels().warningPoint(), decimals)
                : "");
    row.accept(
        "Cost a year",
        item ->
            isCrowded()
                ? numbers.money(item.result().costs().total().mean(), money)
                : numbers.money(item.result().costs().total(), money));
    row.accept("Years with a stock-out", item -> percent(item.result().stockoutProbability(), 2));
    row.accept("Fill rate", item -> percent(item.result().fillRate(), 3));
    row.accept(
        "Cycle service",
        item -> item.result().cycleServiceLevel().map(share -> percent(share, 2)).orElse(""));
    row.accept(
        "Verdict",
        item ->
            isCrowded() && item.result().verdict() == Verdict.TOO_CLOSE
                ? "too close"
                : Words.of(item.result().verdict()));
  }

  private String percent(Estimate share, int decimals) {
    return isCrowded() ? numbers.percent(share.mean(), decimals) : numbers.percent(share, decimals);
  }

  private boolean isCrowded() {
    return SideBySide.isCrowded(headings.size());
  }

  private IntFunction<String> againstReference(Function<Entry, String> cell) {
    return run -> run == comparison.reference() ? SideBySide.ABSENT : cell.apply(entry(run));
  }

  private IntFunction<String> total(Function<SimulationResult, Estimate> figure, int decimals) {
    return run -> numbers.money(entry(run).total(figure).mean(), decimals);
  }

  private Entry entry(int run) {
    return comparison.entries().get(run);
  }
}
