package org.canorder.report.run;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.report.ExactTable;
import org.canorder.tables.policy.PolicyTables;
import org.canorder.tables.write.OutputTable;

/** Levels by date as a table, which is also a policy table. Scripts depend on its columns. */
public final class PlanTable {
  private record Row(Group group, int item, Plan.Step step) {
    Levels levels() {
      return step.policy().get(item);
    }
  }

  private PlanTable() {}

  /** The plans of a run's groups. Fixed levels have a row an item, without a date. */
  public static OutputTable of(Run run) {
    return table(run.solved().stream().flatMap(group -> rows(group.group(), group.plan())));
  }

  /** The levels that a backtest went by. */
  public static OutputTable of(HistoryBacktest backtest) {
    return table(
        backtest.run().solved().stream()
            .map(GroupRun::group)
            .flatMap(group -> rows(group, backtest.plans().get(group.name()))));
  }

  /** Whether the levels of any group change by date. */
  public static boolean isWorthShowing(Run run) {
    return run.solved().stream().anyMatch(group -> !group.plan().isFixed());
  }

  private static Stream<Row> rows(Group group, Plan plan) {
    return IntStream.range(0, group.size())
        .boxed()
        .flatMap(item -> plan.steps().stream().map(step -> new Row(group, item, step)));
  }

  private static OutputTable table(Stream<Row> stream) {
    List<Row> rows = stream.toList();
    return new ExactTable<Row>()
        .text("group", row -> row.group().name())
        .text("item", row -> row.group().item(row.item()).name())
        .text(
            "from",
            row -> LocalDate.EPOCH.equals(row.step().from()) ? "" : row.step().from().toString())
        .number("must_order", row -> row.levels().mustOrder())
        .number("can_order", row -> row.levels().canOrder())
        .number("order_up_to", row -> row.levels().orderUpTo())
        .ifUsed("warning_point", rows, row -> PolicyTables.warningPoint(row.levels()))
        .ifUsed(
            "review_days", rows, row -> PolicyTables.reviewDays(row.group(), row.step().policy()))
        .of(rows);
  }
}
