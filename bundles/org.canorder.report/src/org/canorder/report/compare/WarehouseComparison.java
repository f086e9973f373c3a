package org.canorder.report.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.canorder.core.result.Estimate;
import org.canorder.core.run.GroupRun;
import org.canorder.optimizer.run.Comparison;
import org.canorder.report.DisplayTable;
import org.canorder.report.Numbers;
import org.canorder.report.Words;
import org.canorder.report.run.WarehouseFigures;
import org.canorder.report.run.WarehouseSummary;
import org.canorder.simulator.PairedDifference;

/** Runs of many groups side by side, over the groups that all of them solved. */
public final class WarehouseComparison {
  /** A group or the total: its figures in each run, and their cost less the reference's. */
  private record Row(List<WarehouseFigures> figures, List<Estimate> differences) {}

  private final Comparison comparison;
  private final List<String> names;
  private final List<Map<String, GroupRun.Solved>> runs;
  private final Numbers numbers;

  /** The tables of a comparison, whose runs have these names. */
  public WarehouseComparison(Comparison comparison, List<String> names, Locale locale) {
    this.comparison = comparison;
    this.names = List.copyOf(names);
    runs = comparison.entries().stream().map(entry -> entry.run().solvedByName()).toList();
    numbers = Numbers.forRuns(comparison.entries().stream().map(Comparison.Entry::run), locale);
  }

  /** A row a run: cost, stock value, orders, saving and missed targets. */
  public DisplayTable totals() {
    return WarehouseSummary.table("Run", sums(), numbers);
  }

  /** A row a group, the costliest first, then the total: what each run changes, and misses. */
  public DisplayTable suppliers() {
    List<Row> rows = new ArrayList<>(comparison.groups().stream().map(this::row).toList());
    rows.sort(Comparator.comparingDouble(row -> -base(row).cost().mean()));
    Row total =
        new Row(sums(), comparison.entries().stream().map(Comparison.Entry::difference).toList());
    rows.add(total);
    int decimals =
        WarehouseSummary.decimalsFor(rows.stream().map(row -> base(row).cost().mean()).toList());
    DisplayTable.Builder<Row> table =
        DisplayTable.of(rows)
            .text("Group", row -> row.equals(total) ? WarehouseSummary.TOTAL : base(row).name());
    for (int index = 0; index < runs.size(); index++) {
      int run = index;
      if (run == comparison.reference()) {
        table.numeric(
            SideBySide.heading(names, run) + "\ncost a year",
            row -> numbers.money(base(row).cost(), decimals));
      } else {
        table.numeric(
            SideBySide.heading(names, run) + "\ndifference",
            row -> numbers.signed(row.differences().get(run), decimals));
      }
      table.numeric(
          "Targets\nmissed", row -> numbers.count(row.figures().get(run).missedTargets()));
      table.countIfAny(
          Words.UNJUDGED_HEADING, row -> row.figures().get(run).unjudgedTargets(), numbers);
    }
    return table.build();
  }

  private List<WarehouseFigures> sums() {
    return IntStream.range(0, runs.size())
        .mapToObj(
            run ->
                WarehouseFigures.of(
                    names.get(run), comparison.groups().stream().map(runs.get(run)::get).toList()))
        .toList();
  }

  private Row row(String group) {
    List<GroupRun.Solved> results = runs.stream().map(run -> run.get(group)).toList();
    GroupRun.Solved base = results.get(comparison.reference());
    return new Row(
        results.stream().map(WarehouseFigures::of).toList(),
        results.stream().map(result -> PairedDifference.of(result.check(), base.check())).toList());
  }

  private WarehouseFigures base(Row row) {
    return row.figures().get(comparison.reference());
  }
}
