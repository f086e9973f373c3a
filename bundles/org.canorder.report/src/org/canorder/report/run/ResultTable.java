package org.canorder.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.result.Costs;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Replenishments;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.report.ExactTable;
import org.canorder.report.Words;
import org.canorder.tables.OutputTable;
import org.canorder.tables.PolicyTables;

/** A run as a row an item, which is also a policy table. Scripts depend on its columns. */
public final class ResultTable {
  private ResultTable() {}

  /** The rows of all groups that have levels. */
  public static OutputTable of(Run run) {
    List<Row> rows = new ArrayList<>();
    for (GroupRun.Solved group : run.solved()) {
      for (int index = 0; index < group.group().size(); index++) {
        rows.add(new Row(group, index));
      }
    }
    return new ExactTable<Row>()
        .text("group", row -> row.run().group().name())
        .text("item", row -> row.item().name())
        .number("must_order", row -> row.levels().mustOrder())
        .number("can_order", row -> row.levels().canOrder())
        .number("order_up_to", row -> row.levels().orderUpTo())
        .number("cost", row -> row.costs().total().mean())
        .number("stockout_probability", row -> row.result().stockoutProbability().mean())
        .number("fill_rate", row -> row.result().fillRate().mean())
        .text("verdict", row -> Words.id(row.result().verdict()))
        .optional("estimated_cost", Row::estimatedCost)
        .interval("cost", row -> row.costs().total())
        .interval("stockout_probability", row -> row.result().stockoutProbability())
        .interval("fill_rate", row -> row.result().fillRate())
        .optional("target_stockout_probability", row -> row.item().goal().maxStockoutProbability())
        .optional("target_fill_rate", row -> row.item().goal().fillRate())
        .number("cost_of_holding", row -> row.costs().holding().mean())
        .number("cost_of_ordering", row -> row.costs().ordering().mean())
        .number("cost_of_shortage", row -> row.costs().shortage().mean())
        .number("mean_stock", row -> row.result().meanStock().mean())
        .number("orders_alone", row -> row.orders().alone().mean())
        .number("orders_triggered", row -> row.orders().triggered().mean())
        .number("orders_joined", row -> row.orders().joined().mean())
        .optional("joined_share", row -> meanOf(row.orders().joinedShare()))
        .optional("trigger_position", row -> meanOf(row.orders().triggerPosition()))
        .optional("join_position", row -> meanOf(row.orders().joinPosition()))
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

  private record Row(GroupRun.Solved run, int index) {
    Item item() {
      return run.group().item(index);
    }

    Levels levels() {
      return run.policy().get(index);
    }

    ItemResult result() {
      return run.check().items().get(index);
    }

    Costs costs() {
      return result().costs();
    }

    Replenishments orders() {
      return result().replenishments();
    }

    OptionalDouble estimatedCost() {
      return RunSummary.estimatedCost(run.proposal().best(), index);
    }
  }
}
