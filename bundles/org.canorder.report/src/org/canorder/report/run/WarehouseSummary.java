package org.canorder.report.run;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.result.Estimate;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.report.DisplayTable;
import org.canorder.report.ExactTable;
import org.canorder.report.Numbers;
import org.canorder.report.ReviewDays;
import org.canorder.report.Words;
import org.canorder.tables.write.OutputTable;

/** A run of many groups at a glance: a row a supplier, and their total. */
public final class WarehouseSummary {
  /** The name of the row that sums the others. */
  public static final String TOTAL = "Total";

  private final List<WarehouseFigures> suppliers;
  private final WarehouseFigures total;
  private final Map<String, GroupRun.Solved> groups;
  private final Numbers numbers;

  /** The summary of a run's groups that have levels, with the separators of a locale. */
  public WarehouseSummary(Run run, Locale locale) {
    suppliers =
        run.solved().stream()
            .map(WarehouseFigures::of)
            .sorted(Comparator.comparingDouble(supplier -> -supplier.cost().mean()))
            .toList();
    total = WarehouseFigures.of(TOTAL, run.solved());
    groups = run.solvedByName();
    numbers = Numbers.forRun(run, locale);
  }

  /** The sum of the groups. */
  public WarehouseFigures total() {
    return total;
  }

  /** A row for each group, the costliest first, and a last one for the total. */
  public DisplayTable table() {
    return table("Group", Stream.concat(suppliers.stream(), Stream.of(total)).toList(), numbers);
  }

  /** The suppliers' rows unrounded. There is no total, so that the columns can be summed. */
  public OutputTable exact() {
    return new ExactTable<WarehouseFigures>()
        .text("group", WarehouseFigures::name)
        .number("items", WarehouseFigures::items)
        .number("cost", row -> row.cost().mean())
        .interval("cost", WarehouseFigures::cost)
        .optional("stock_value", WarehouseFigures::stockValue)
        .number("orders", WarehouseFigures::orders)
        .optional("saving", row -> row.saving().stream().mapToDouble(Estimate::mean).findAny())
        .number("missed", WarehouseFigures::missedTargets)
        .number("unjudged", WarehouseFigures::unjudgedTargets)
        .text("unmet_demand", row -> Words.id(groups.get(row.name()).group().unmetDemand()))
        .of(suppliers);
  }

  /** That the stock value is not of all items, if it is of some. */
  public Optional<String> unpriced() {
    return total.unpriced() == 0 || total.stockValue().isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The stock value leaves out "
                + numbers.count(total.unpriced(), "item")
                + " without a unit price.");
  }

  /** A row for each of these sums, under a heading for their names. */
  public static DisplayTable table(String heading, List<WarehouseFigures> rows, Numbers numbers) {
    int decimals = decimalsFor(rows.stream().map(row -> row.cost().mean()).toList());
    return DisplayTable.of(rows)
        .text(heading, WarehouseFigures::name)
        .numeric("Items", row -> numbers.count(row.items()))
        .numeric("Cost\na year", row -> numbers.money(row.cost(), decimals))
        .numeric(
            "Stock\nvalue",
            row ->
                row.stockValue().isPresent()
                    ? numbers.money(row.stockValue().getAsDouble(), decimals)
                    : "")
        .numeric(ReviewDays.HEADING, row -> row.reviewDays().cell(numbers))
        .numeric("Orders\na year", row -> numbers.fixed(row.orders(), 1))
        .numeric(
            "Saving\na year",
            row -> row.saving().map(saving -> numbers.difference(saving, decimals)).orElse(""))
        .numeric("Targets\nmissed", row -> numbers.count(row.missedTargets()))
        .countIfAny(Words.UNJUDGED_HEADING, WarehouseFigures::unjudgedTargets, numbers)
        .numeric(HeldOutSummary.HEADING, row -> HeldOutSummary.cell(row.heldOut(), numbers))
        .build();
  }

  /** The decimals that suit the middle one of some costs, which are roughly in order. */
  public static int decimalsFor(List<Double> costs) {
    return Math.min(2, Numbers.moneyDecimalsFor(costs.get((costs.size() - 1) / 2)));
  }
}
