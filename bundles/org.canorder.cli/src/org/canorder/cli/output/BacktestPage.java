package org.canorder.cli.output;

import org.canorder.core.run.GroupRun;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.history.backtest.RollingReplay;
import org.canorder.report.history.BacktestSummary;
import org.canorder.report.history.HistorySummary;
import org.canorder.report.history.RollingSummary;

/** A backtest as a person reads it. */
public final class BacktestPage {
  /** With more groups than this, a rolling backtest shows their items only on request. */
  private static final int FEW_GROUPS = 5;

  private BacktestPage() {}

  /** The lines that were read, each group's items, and then the result. */
  public static TextPage of(HistoryBacktest backtest) {
    var history = new HistorySummary(backtest.history(), Console.LOCALE);
    TextPage page = new TextPage();
    page.say(history.reading());
    page.show(history.account());
    items(backtest, page);
    new BacktestSummary(backtest, Console.LOCALE).headlines().forEach(page::say);
    return page;
  }

  /** The answer, the rivals, Canorder's items, and how all that came about. */
  public static TextPage of(RollingReplay replay, RollingSummary summary) {
    TextPage page = new TextPage();
    page.say(summary.answer());
    page.say(summary.verdict());
    page.show(summary.contenders());
    summary.rivals().forEach(page::say);
    page.gap();
    if (replay.own().run().solved().size() <= FEW_GROUPS) {
      items(replay.own(), page);
    } else {
      page.show(summary.suppliers());
      page.say("For the items, add --group NAME or --format csv.");
    }
    page.say(new HistorySummary(replay.own().history(), Console.LOCALE).reading());
    summary.method().forEach(page::say);
    return page;
  }

  private static void items(HistoryBacktest backtest, TextPage page) {
    var summary = new BacktestSummary(backtest, Console.LOCALE);
    for (GroupRun.Solved group : backtest.run().solved()) {
      page.say(summary.title(group));
      page.show(summary.items(group));
    }
    summary.levelsShown().ifPresent(page::say);
  }
}
