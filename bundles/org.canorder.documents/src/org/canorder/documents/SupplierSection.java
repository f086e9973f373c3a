package org.canorder.documents;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.canorder.charts.Chart;
import org.canorder.charts.RunCharts;
import org.canorder.core.Group;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.optimizer.run.Traces;
import org.canorder.report.DisplayTable;
import org.canorder.report.ItemTexts;
import org.canorder.report.order.ItemRules;
import org.canorder.report.run.GroupRules;
import org.canorder.report.run.GroupTables;
import org.canorder.report.run.RunSummary;

/** One supplier's part of the page. */
final class SupplierSection {
  private static final int ORDERS_TRACED = 8;
  private static final int MOST_YEARS_TRACED = 5;

  private final Html html;
  private final Run run;
  private final GroupRun.Solved solved;
  private final Group group;
  private final ItemTexts texts;
  private final Locale locale;

  SupplierSection(Html html, Run run, GroupRun.Solved solved, ItemTexts texts, Locale locale) {
    this.html = html;
    this.run = run;
    this.solved = solved;
    group = solved.group();
    this.texts = texts;
    this.locale = locale;
  }

  void tables() {

    html.element(
        "p",
        new RunSummary(run, locale).check(solved)
            + " "
            + new GroupRules(group, locale).text()
            + (group.hasTerms() ? "" : " The supplier takes any quantity, at any time."));
    html.table(described(new GroupTables(solved, locale).levels()));
    html.table("The supplier's rules, item by item", ItemRules.table(group, locale));
  }

  /** Cost and service by item. */
  List<Chart> charts() {
    var charts = new RunCharts(solved, locale);
    List<Chart> all = new ArrayList<>(List.of(charts.costByKindAndItem()));
    all.addAll(charts.serviceAgainstTarget());
    return all;
  }

  /**
   * The costliest item: its levels over the year, and the policy at work over a few of its orders.
   */
  void itemCharts() {
    int item =
        IntStream.range(0, group.size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    index -> solved.check().items().get(index).costs().total().mean()))
            .orElseThrow();
    var charts = new RunCharts(solved, locale);
    if (!solved.plan().isFixed()) {
      charts.levelsOverYear(item).ifPresent(html::chart);
    }
    double orders = solved.check().items().get(item).replenishments().perYear();
    if (orders > 0) {
      Chart chart =
          charts.stockOverTime(
              item,
              Traces.of(
                  solved, run.seed(), item, Math.min(MOST_YEARS_TRACED, ORDERS_TRACED / orders)));
      html.chart(
          new Chart(
              chart.title(),
              "A simulated example, not a forecast. " + chart.note(),
              chart.x(),
              chart.y(),
              chart.series(),
              locale));
    }
  }

  private DisplayTable described(DisplayTable levels) {
    List<DisplayTable.Column> columns = new ArrayList<>(levels.columns());
    columns.addAll(
        1,
        DisplayTable.of(group.items())
            .text("Description", item -> texts.description(group, item))
            .build()
            .columns());
    return new DisplayTable(columns);
  }
}
