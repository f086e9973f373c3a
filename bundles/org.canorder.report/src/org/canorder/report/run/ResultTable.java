package org.canorder.report.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.canorder.core.result.Costs;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Replenishments;
import org.canorder.core.run.CheckedItem;
import org.canorder.core.run.Run;
import org.canorder.report.ExactTable;
import org.canorder.report.Words;
import org.canorder.tables.policy.PolicyTables;
import org.canorder.tables.write.OutputTable;

/** A run as a row an item, which is also a policy table. Scripts depend on its columns. */
public final class ResultTable {
  private ResultTable() {}

  /** The rows of all groups that have levels. */
  public static OutputTable of(Run run) {
    return levels()
        .number("cost", row -> costs(row).total().mean())
        .number("stockout_probability", row -> row.result().stockoutProbability().mean())
        .number("fill_rate", row -> row.result().fillRate().mean())
        .text("verdict", row -> Words.id(row.result().verdict()))
        .optional(
            "estimated_cost",
            row -> RunSummary.estimatedCost(row.run().proposal().best(), row.index()))
        .interval("cost", row -> costs(row).total())
        .interval("stockout_probability", row -> row.result().stockoutProbability())
        .interval("fill_rate", row -> row.result().fillRate())
        .optional("target_stockout_probability", row -> row.goal().maxStockoutProbability())
        .optional("target_fill_rate", row -> row.goal().fillRate())
        .number("cost_of_holding", row -> costs(row).holding().mean())
        .number("cost_of_ordering", row -> costs(row).ordering().mean())
        .number("cost_of_shortage", row -> costs(row).shortage().mean())
        .number("mean_stock", row -> row.result().meanStock().mean())
        .number("orders_alone", row -> orders(row).alone().mean())
        .number("orders_triggered", row -> orders(row).triggered().mean())
        .number("orders_joined", row -> orders(row).joined().mean())
        .optional("joined_share", row -> meanOf(orders(row).joinedShare()))
        .optional("trigger_position", row -> meanOf(orders(row).triggerPosition()))
        .optional("join_position", row -> meanOf(orders(row).joinPosition()))
        .optional("warning_point", ResultTable::warningPoint)
        .optional("review_days", ResultTable::reviewDays)
        .optional("cycle_service_level", row -> meanOf(row.result().cycleServiceLevel()))
        .optional(
            "cycle_service_level_low",
            row -> partOf(row.result().cycleServiceLevel(), Estimate::low))
        .optional(
            "cycle_service_level_high",
            row -> partOf(row.result().cycleServiceLevel(), Estimate::high))
        .optional("target_cycle_service_level", row -> row.goal().cycleServiceLevel())
        .of(rowsOf(run));
  }

  /** The levels alone, as another system loads them. */
  public static OutputTable policy(Run run) {
    List<CheckedItem> rows = rowsOf(run);
    return levels()
        .ifUsed("warning_point", rows, ResultTable::warningPoint)
        .ifUsed("review_days", rows, ResultTable::reviewDays)
        .of(rows);
  }

  private static List<CheckedItem> rowsOf(Run run) {
    return run.solved().stream().flatMap(group -> CheckedItem.allOf(group).stream()).toList();
  }

  private static ExactTable<CheckedItem> levels() {
    return new ExactTable<CheckedItem>()
        .text("group", row -> row.run().group().name())
        .text("item", CheckedItem::name)
        .number("must_order", row -> row.levels().mustOrder())
        .number("can_order", row -> row.levels().canOrder())
        .number("order_up_to", row -> row.levels().orderUpTo());
  }

  private static OptionalDouble warningPoint(CheckedItem item) {
    return PolicyTables.warningPoint(item.levels());
  }

  private static OptionalDouble reviewDays(CheckedItem item) {
    return PolicyTables.reviewDays(item.run().group(), item.run().policy());
  }

  private static OptionalDouble meanOf(Optional<Estimate> estimate) {
    return partOf(estimate, Estimate::mean);
  }

  private static OptionalDouble partOf(
      Optional<Estimate> estimate, ToDoubleFunction<Estimate> part) {
    return estimate.stream().mapToDouble(part).findFirst();
  }

  private static Costs costs(CheckedItem item) {
    return item.result().costs();
  }

  private static Replenishments orders(CheckedItem item) {
    return item.result().replenishments();
  }
}
