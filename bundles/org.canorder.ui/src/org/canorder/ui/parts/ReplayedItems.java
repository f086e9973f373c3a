package org.canorder.ui.parts;

import java.util.Locale;
import java.util.function.IntConsumer;
import org.canorder.charts.RunCharts;
import org.canorder.core.run.GroupRun;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.report.DisplayTable;
import org.canorder.ui.Background;
import org.canorder.ui.Messages;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.tables.TableView;
import org.eclipse.swt.widgets.Composite;

/** The items of one group in a backtest, and the stock of the one that is selected. */
public final class ReplayedItems {
  private ReplayedItems() {}

  /**
   * Adds the table and then the chart, and gives the table.
   *
   * @param items a row for each item of the group
   */
  public static TableView create(
      Composite parent, HistoryBacktest backtest, GroupRun.Solved group, DisplayTable items) {
    var view = new TableView(parent);
    view.show(items);
    view.table().select(0);
    var viewer = new ChartViewer(parent);
    var tracing = new Background(viewer);
    String name = group.group().name();
    IntConsumer trace =
        item ->
            tracing.replace(
                "Tracing " + group.group().item(item).name(),
                monitor ->
                    new RunCharts(group, Locale.getDefault(Locale.Category.FORMAT))
                        .stockOverTime(
                            item,
                            backtest.byGroup().get(name).trace(item),
                            backtest.plans().get(name),
                            backtest.from()),
                viewer::show,
                message -> Messages.error(viewer.getShell(), "Backtest", message));
    view.onSelection(trace);
    trace.accept(0);
    return view;
  }
}
