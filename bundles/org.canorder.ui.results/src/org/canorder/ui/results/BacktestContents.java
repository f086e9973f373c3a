package org.canorder.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.canorder.core.run.GroupRun;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.report.DisplayTable;
import org.canorder.report.history.BacktestOverview;
import org.canorder.report.history.BacktestSummary;
import org.canorder.report.history.HistorySummary;
import org.canorder.ui.Pages;
import org.canorder.ui.parts.HeadlineCards;
import org.canorder.ui.parts.Part;
import org.canorder.ui.parts.ReplayedItems;
import org.canorder.ui.parts.TableSection;
import org.canorder.ui.results.parts.ShownRun;
import org.eclipse.swt.widgets.Composite;

/**
 * A backtest as the parts of a page. All of this belongs in a job.
 *
 * @param shown the run
 * @param backtest of some sales through its levels
 */
record BacktestContents(ShownRun shown, HistoryBacktest backtest) {

  /**
   * The figures, a line on where the sales are from, the chosen supplier, all suppliers, and an
   * account of the lines.
   */
  List<Part> parts(GroupChoice choice, String source) {
    var overview = new BacktestOverview(backtest, shown.stored(), ShownRun.LOCALE);
    var summary = new BacktestSummary(backtest, ShownRun.LOCALE);
    List<Part> parts = new ArrayList<>();
    parts.add(new HeadlineCards(overview.headlines()));
    parts.add(
        Part.note(source + " Every item starts at its order-up-to level. " + summary.rules()));
    Stream.concat(backtest.history().warnings().stream(), summary.warnings().stream())
        .map(Part::warning)
        .forEach(parts::add);
    parts.add(
        new GroupDetails(
            choice,
            name ->
                backtest
                    .run()
                    .solved(name)
                    .map(group -> supplier(group, summary))
                    .orElse(List.of(Part.note("These sales have no item of " + name + ".")))));
    if (shown.hasManyGroups()) {
      parts.add(new TableSection("By supplier", overview.suppliers(), ""));
    }
    parts.add(
        new TableSection(
            "Sales lines", new HistorySummary(backtest.history(), ShownRun.LOCALE).account(), ""));
    return parts;
  }

  private List<Part> supplier(GroupRun.Solved group, BacktestSummary summary) {
    DisplayTable items = summary.items(group);
    return List.of(
        (toolkit, parent) -> {
          Composite content =
              Pages.section(
                  toolkit,
                  parent,
                  "Items of " + group.group().name() + ": select one to see its stock");
          ReplayedItems.create(content, backtest, group, items).setMostRows(8);
        });
  }
}
