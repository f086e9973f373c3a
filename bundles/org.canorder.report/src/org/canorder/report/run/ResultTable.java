package org.canorder.report.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
    List<CheckedItem> rows =
        run.solved().stream().flatMap(group -> CheckedItem.allOf(group).stream()).toList();
    return new ExactTable<CheckedItem>()
        .text("group", row -> row.run().group().name())
        .text("item", CheckedItem::name)
        .number("must_order", row -> row.levels().mustOrder())
        .number("can_order", row -> row.levels().canOrder())
        .number("order_up_to", row -> row.levels().orderUpTo())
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
        .of(rows);
  }

  /** The levels alone, as another system loads them. */
  public static OutputTable policy(Run run) {
    int width = PolicyTables.HEADERS.size();
    return new OutputTable(
        PolicyTables.HEADERS, of(run).rows().stream().map(row -> row.subList(0, width)).toList());
  }

  private static OptionalDouble meanOf(Optional<Estimate> estimate) {
    return estimate.stream().mapToDouble(Estimate::mean).findFirst();
  }

  private static Costs costs(CheckedItem item) {
    return item.result().costs();
  }

  private static Replenishments orders(CheckedItem item) {
    return item.result().replenishments();
  }
}
