package org.canorder.report.history;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.canorder.core.Plan;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.history.ItemKey;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.report.DisplayTable;
import org.canorder.report.LevelColumns;
import org.canorder.report.Numbers;
import org.canorder.report.ReviewDays;
import org.canorder.report.Words;
import org.canorder.report.run.MustOrderNotices;
import org.canorder.report.run.RunSummary;

/** A backtest in words and tables. */
public final class BacktestSummary {
  private final HistoryBacktest backtest;
  private final Locale locale;
  private final Numbers numbers;

  /** The words for a replay, with the separators of a locale. */
  public BacktestSummary(HistoryBacktest backtest, Locale locale) {
    this.backtest = backtest;
    this.locale = locale;
    numbers = new Numbers(locale);
  }

  /** The share of all units, over all items, that were served at once. */
  public double fillRate() {
    double served = 0;
    for (GroupRun.Solved group : backtest.run().solved()) {
      for (int item = 0; item < group.group().size(); item++) {
        served += units(group, item) * group.check().items().get(item).fillRate().mean();
      }
    }
    double sold = backtest.units().values().stream().mapToDouble(Double::doubleValue).sum();
    return sold > 0 ? served / sold : 1;
  }

  /** What was replayed, what it cost, and how it served. */
  public List<String> headlines() {
    CleanHistory history = backtest.history();
    return List.of(
        "Replayed the %s from %s to %s, with every item starting at its order-up-to level."
            .formatted(numbers.count(backtest.days(), "day"), backtest.from(), history.end()),
        "Cost: %s a year. Served at once: %s of all units."
            .formatted(numbers.money(backtest.run().cost().mean()), numbers.percent(fillRate(), 2)),
        rules(),
        targets()
            + " This is one path, not an average: even sound levels miss their target on many.");
  }

  /** What became of unmet demand, and on which days the levels were looked at if not on all. */
  public String rules() {
    String days = reviewDays(backtest.run().solved()).cell(numbers);
    return new RunSummary(backtest.run(), locale).unmetDemand()
        + (days.isEmpty() ? "" : " Orders went out only every " + days + ".");
  }

  /** Those of some of the groups, over the whole replay. */
  ReviewDays reviewDays(List<GroupRun.Solved> groups) {
    return ReviewDays.of(groups, group -> backtest.plans().get(group.group().name()));
  }

  /** How many items kept their targets. */
  public String targets() {
    int met = backtest.run().count(Verdict.MET);
    int judged = met + backtest.run().count(Verdict.MISSED);
    int unsold = backtest.run().count(Verdict.UNJUDGED);
    return judged == 0
        ? "No item that was sold has a target."
        : "Targets were met for "
            + numbers.count(met)
            + " of "
            + numbers.count(judged, "item")
            + (unsold > 0 ? "; " + numbers.count(unsold) + " more had no sales to judge by." : ".");
  }

  /** Where the levels, the history and the model do not match. */
  public List<String> warnings() {
    return warnings("for want of levels");
  }

  List<String> warnings(String whyUnknown) {
    List<String> warnings =
        new ArrayList<>(new MustOrderNotices(backtest.run(), locale).warnings());
    if (!backtest.unsold().isEmpty()) {
      warnings.add(
          "Without demand in these dates, so they only cost holding: " + names(backtest.unsold()));
    }
    if (!backtest.unknown().isEmpty()) {
      warnings.add("Sold, but not replayed " + whyUnknown + ": " + names(backtest.unknown()));
    }
    warnings.addAll(borrowing(backtest.plans().values()));
    if (backtest.history().source().period().isPresent()) {
      warnings.add(
          "The history has only totals. They are spread evenly over their days, which flatters the service.");
    }
    return warnings;
  }

  /** Which levels the tables of items show, if they changed during the replay. */
  public Optional<String> levelsShown() {
    return backtest.plans().values().stream().allMatch(Plan::isFixed)
        ? Optional.empty()
        : Optional.of("The levels changed by date. Those shown are of the last day.");
  }

  /** A group's name, with any order days of its levels. */
  public String title(GroupRun.Solved group) {
    return group.group().name()
        + reviewDays(List.of(group)).instruction(numbers).map(": "::concat).orElse("");
  }

  /** One group's items: levels, cost, and service against target. */
  public DisplayTable items(GroupRun.Solved run) {
    Function<Integer, ItemResult> result = run.check().items()::get;
    Function<Integer, ServiceGoal> goal = item -> run.group().item(item).goal();
    DisplayTable.Builder<Integer> table = DisplayTable.ofItems(run.group());
    LevelColumns.add(table, run.policy()::get, numbers);
    return table
        .numeric("Units\nsold", item -> numbers.number(units(run, item)))
        .numeric(
            "Cost\na year",
            item ->
                numbers.fixed(
                    result.apply(item).costs().total().mean(),
                    Numbers.moneyDecimalsFor(run.check().costs().total().mean())))
        .numeric(
            "Fill\nrate",
            item ->
                units(run, item) == 0
                    ? ""
                    : numbers.percent(result.apply(item).fillRate().mean(), 2))
        .numeric("Target", item -> target(goal.apply(item).fillRate()))
        .numeric(
            "Years with\na stock-out",
            item ->
                goal.apply(item).maxStockoutProbability().isEmpty()
                    ? ""
                    : numbers.percent(result.apply(item).stockoutProbability().mean(), 0))
        .numeric("Allowed", item -> target(goal.apply(item).maxStockoutProbability()))
        .numeric(
            "Cycle\nservice",
            item ->
                result
                    .apply(item)
                    .cycleServiceLevel()
                    .filter(share -> units(run, item) > 0)
                    .map(share -> numbers.served(share.mean()))
                    .orElse(""))
        .numeric("Required", item -> target(goal.apply(item).cycleServiceLevel()))
        .text(
            "Verdict",
            item -> units(run, item) == 0 ? "not sold" : Words.of(result.apply(item).verdict()))
        .build();
  }

  /** Where some plans were not made for the days of this replay. */
  List<String> borrowing(Collection<Plan> plans) {
    return plans.stream().flatMap(plan -> borrowed(plan).stream()).distinct().sorted().toList();
  }

  private Optional<String> borrowed(Plan plan) {
    if (plan.covers(backtest.from()) && plan.covers(backtest.history().end())) {
      return Optional.empty();
    }
    if (!plan.yearly()) {
      return Optional.of(
          "The plan starts on " + plan.start() + ", so the days before take its first levels.");
    }
    return Optional.of(
        "The plan runs from %s to %s, so other days take the levels of the same week of the year.%s"
            .formatted(
                plan.start(),
                plan.start().plusWeeks(Plan.WEEKS).minusDays(1),
                backtest.from().isBefore(plan.start())
                    ? " It was made from the sales before its start, so they are no fair test of it; a rolling backtest is."
                    : ""));
  }

  private double units(GroupRun.Solved run, int item) {
    return backtest.units().get(new ItemKey(run.group().name(), run.group().item(item).name()));
  }

  private String target(OptionalDouble share) {
    return share.isPresent() ? numbers.statedPercent(share.getAsDouble()) : "";
  }

  private static String names(List<ItemKey> keys) {
    return Words.list(keys.stream().map(ItemKey::item).toList(), HistorySummary.NAMES_SHOWN) + ".";
  }
}
