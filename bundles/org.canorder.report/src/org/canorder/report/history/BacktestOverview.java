package org.canorder.report.history;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.report.DisplayTable;
import org.canorder.report.Headline;
import org.canorder.report.Headline.Tone;
import org.canorder.report.ItemTexts;
import org.canorder.report.Numbers;
import org.canorder.report.ReviewDays;

/** A backtest at a glance, beside what its run expected. */
public final class BacktestOverview {
  private final HistoryBacktest backtest;
  private final StoredRun stored;
  private final BacktestSummary summary;
  private final Numbers numbers;
  private final Numbers expectation;

  /** The overview of a replay through the levels of a run, with the separators of a locale. */
  public BacktestOverview(HistoryBacktest backtest, StoredRun stored, Locale locale) {
    this.backtest = backtest;
    this.stored = stored;
    summary = new BacktestSummary(backtest, locale);
    numbers = new Numbers(locale);
    expectation = Numbers.forRun(stored.run(), locale);
  }

  /** Cost, service and targets. */
  public List<Headline> headlines() {
    var texts = new ItemTexts(stored.inputs());
    int met = backtest.run().count(Verdict.MET);
    int judged = met + backtest.run().count(Verdict.MISSED);
    int unsold = backtest.run().count(Verdict.UNJUDGED);
    return List.of(
        new Headline(
            "Cost a year, replayed",
            texts.priced(numbers.money(backtest.run().cost().mean())),
            "The run expects " + texts.priced(expectation.cost(stored.run().cost().mean())),
            Tone.PLAIN),
        new Headline(
            "Served at once",
            numbers.percent(summary.fillRate(), 2),
            "Of all units from " + backtest.from() + " to " + backtest.history().end(),
            Tone.PLAIN),
        judged == 0
            ? new Headline("Service targets", "None", summary.targets(), Tone.PLAIN)
            : new Headline(
                "Service targets",
                numbers.count(met) + " of " + numbers.count(judged) + " met",
                unsold > 0
                    ? numbers.count(unsold) + " more had no sales to judge by"
                    : "On one path, even sound levels miss some",
                met == judged && unsold == 0 ? Tone.GOOD : Tone.PLAIN));
  }

  /** A row for each group, in the order of the run. */
  public DisplayTable suppliers() {
    Map<String, GroupRun.Solved> expected = stored.run().solvedByName();
    List<GroupRun.Solved> groups = backtest.run().solved();
    int decimals = Numbers.moneyDecimalsFor(backtest.run().cost().mean() / groups.size());
    ToDoubleFunction<GroupRun.Solved> cost = group -> group.check().costs().total().mean();
    return DisplayTable.of(groups)
        .text("Group", group -> group.group().name())
        .numeric("Cost a year", group -> numbers.fixed(cost.applyAsDouble(group), decimals))
        .numeric(
            "Expected",
            group ->
                expectation.money(cost.applyAsDouble(expected.get(group.group().name())), decimals))
        .numeric(ReviewDays.HEADING, group -> summary.reviewDays(List.of(group)).cell(numbers))
        .numeric("Orders a year", group -> numbers.fixed(group.check().orders().mean(), 1))
        .numeric("Targets met", group -> numbers.count(group.check().count(Verdict.MET)))
        .numeric("Missed", group -> numbers.count(group.check().count(Verdict.MISSED)))
        .countIfAny("Not sold", group -> group.check().count(Verdict.UNJUDGED), numbers)
        .build();
  }
}
