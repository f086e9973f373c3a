package org.canorder.history.backtest;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.SalesLines;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;
import org.canorder.history.ItemIndex;
import org.canorder.history.ItemKey;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.ItemHistory;
import org.canorder.history.cleaning.Sizes;
import org.canorder.history.cleaning.UsedDays;
import org.canorder.simulator.Backtest;

/**
 * A history replayed through the levels of some groups.
 *
 * @param history what was replayed
 * @param run the figures of that one path: without intervals, and with verdicts on what happened
 * @param units those demanded, by item
 * @param byGroup the simulator's backtests by the name of the group, for the traces of items
 * @param unsold the model's items that the history has no demand for
 * @param unknown the history's items that are in none of the groups
 */
public record HistoryBacktest(
    CleanHistory history,
    Run run,
    Map<ItemKey, Double> units,
    Map<String, Backtest> byGroup,
    List<ItemKey> unsold,
    List<ItemKey> unknown) {
  /** Copies the collections. */
  public HistoryBacktest {
    units = Map.copyOf(units);
    byGroup = Map.copyOf(byGroup);
    unsold = List.copyOf(unsold);
    unknown = List.copyOf(unknown);
  }

  /**
   * Replays a history.
   *
   * @param policies by the name of the group
   * @param seed matters only where lead times vary
   */
  public static HistoryBacktest of(
      CleanHistory history, List<Group> groups, Map<String, Policy> policies, long seed)
      throws InputException {
    List<ItemHistory> sold = history.items().stream().filter(ItemHistory::isFitted).toList();
    var index =
        new ItemIndex<>(sold, ItemHistory::key, groups.stream().flatMap(HistoryBacktest::keys));
    Set<ItemKey> unknown =
        sold.stream().map(ItemHistory::key).collect(Collectors.toCollection(LinkedHashSet::new));
    List<ItemKey> unsold = new ArrayList<>();
    Map<String, Backtest> byGroup = new HashMap<>();
    Map<ItemKey, Double> units = new HashMap<>();
    List<GroupRun> runs = new ArrayList<>();
    for (Group group : groups) {
      List<SalesLines> sales = new ArrayList<>();
      for (ItemKey key : keys(group).toList()) {
        Optional<ItemHistory> item = index.find(key);
        item.ifPresentOrElse(found -> unknown.remove(found.key()), () -> unsold.add(key));
        units.put(key, item.map(found -> found.kept().units()).orElse(0.0));
        sales.add(
            item.map(found -> daily(found.sales(), UsedDays.of(history))).orElse(SalesLines.NONE));
      }
      Policy policy = policies.get(group.name());
      var backtest = new Backtest(group, policy, sales, history.days(), seed);
      byGroup.put(group.name(), backtest);
      runs.add(
          new GroupRun.Solved(
              group,
              policy,
              asItHappened(group, backtest.result(), sales),
              Proposal.of(Candidate.of(policy)),
              List.of(),
              Optional.empty()));
    }
    if (unknown.size() == sold.size()) {
      throw new InputException(
          history.source().file()
              + " has no demand for any item of the model in these dates. Check that both use the same codes, and that the items are read from the right column.");
    }
    return new HistoryBacktest(
        history,
        new Run(Method.GIVEN, seed, Effort.STANDARD, false, Duration.ZERO, runs),
        units,
        byGroup,
        unsold,
        List.copyOf(unknown));
  }

  private static Stream<ItemKey> keys(Group group) {
    return group.items().stream().map(item -> new ItemKey(group.name(), item.name()));
  }

  /** A period's total is spread evenly over its days, in whole units if it is whole. */
  private static SalesLines daily(SalesLines sales, UsedDays usedDays) {
    if (usedDays.period().isEmpty()) {
      return sales;
    }
    boolean whole = Sizes.isWhole(sales);
    Map<Double, Double> byDay = new TreeMap<>();
    for (int line = 0; line < sales.count(); line++) {
      double days = usedDays.endOfPeriod(sales.day(line)) - sales.day(line);
      double before = 0;
      for (int day = 0; day < days; day++) {
        double share = sales.quantity(line) * (day + 1) / days;
        double soFar = whole ? Math.rint(share) : share;
        if (soFar > before) {
          byDay.merge(sales.day(line) + day, soFar - before, Double::sum);
        }
        before = soFar;
      }
    }
    return new SalesLines(
        sales.launchDay(),
        byDay.keySet().stream().mapToDouble(day -> day).toArray(),
        byDay.values().stream().mapToDouble(units -> units).toArray());
  }

  private static SimulationResult asItHappened(
      Group group, SimulationResult result, List<SalesLines> sales) {
    List<ItemResult> items = new ArrayList<>();
    for (int index = 0; index < group.size(); index++) {
      ItemResult item = result.items().get(index);
      Estimate stockouts = Estimate.exactly(item.stockoutProbability().mean());
      Estimate fillRate = Estimate.exactly(item.fillRate().mean());
      // An item that nobody asked for has neither kept its target nor missed it.
      Verdict verdict =
          sales.get(index).count() == 0 && group.item(index).goal().hasTarget()
              ? Verdict.UNJUDGED
              : Verdict.of(group.item(index).goal(), stockouts, fillRate);
      items.add(
          new ItemResult(
              item.costs(), stockouts, fillRate, item.meanStock(), item.replenishments(), verdict));
    }
    return new SimulationResult(
        result.years(), result.costs(), result.orders(), items, result.replicationCosts());
  }
}
