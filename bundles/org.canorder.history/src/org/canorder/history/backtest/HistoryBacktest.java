package org.canorder.history.backtest;

import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.SalesLines;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Proposal;
import org.canorder.core.run.Achieved;
import org.canorder.core.run.CheckedItem;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;
import org.canorder.history.ItemKey;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.Sizes;
import org.canorder.simulator.Backtest;

/**
 * A history replayed through the levels of some groups.
 *
 * @param history what was replayed
 * @param from the first day of the replay, which lasts until the history ends
 * @param run the figures of that one path: without intervals, and with verdicts on what happened. A
 *     group's policy is its levels on the last day.
 * @param plans the levels by date, by the name of the group
 * @param units those demanded, by item
 * @param byGroup the simulator's backtests by the name of the group, for the traces of items
 * @param unknown the history's items that are in none of the groups
 */
public record HistoryBacktest(
    CleanHistory history,
    LocalDate from,
    Run run,
    Map<String, Plan> plans,
    Map<ItemKey, Double> units,
    Map<String, Backtest> byGroup,
    List<ItemKey> unknown) {
  /** Copies the collections. */
  public HistoryBacktest {
    plans = Map.copyOf(plans);
    units = Map.copyOf(units);
    byGroup = Map.copyOf(byGroup);
    unknown = List.copyOf(unknown);
  }

  /**
   * Replays the sales from a date on.
   *
   * @param plans by the name of the group
   * @param seed matters only where lead times vary
   */
  public static HistoryBacktest of(
      MatchedSales sales, LocalDate from, List<Group> groups, Map<String, Plan> plans, long seed) {
    CleanHistory history = sales.history();
    int days = history.days() - sales.calendar().dayOf(from);
    Map<String, Backtest> byGroup = new HashMap<>();
    Map<ItemKey, Double> units = new HashMap<>();
    List<GroupRun> runs = new ArrayList<>();

    for (Group group : groups) {
      List<SalesLines> demands = sales.demands(group, from);
      List<ItemKey> keys = MatchedSales.keys(group).toList();
      for (int item = 0; item < group.size(); item++) {
        units.put(keys.get(item), Arrays.stream(Sizes.quantities(demands.get(item))).sum());
      }
      Plan plan = plans.get(group.name());
      Policy last = plan.at(history.end());
      var backtest = new Backtest(group, plan, from, demands, days, seed);
      byGroup.put(group.name(), backtest);
      runs.add(
          new GroupRun.Solved(
              group,
              last,
              Achieved.asItHappened(group, backtest.result(), demands),
              Proposal.of(Candidate.of(last)),
              List.of(),
              Optional.empty()));
    }
    return new HistoryBacktest(
        history,
        from,
        new Run(Method.GIVEN, seed, Effort.STANDARD, false, Duration.ZERO, runs),
        plans,
        units,
        byGroup,
        sales.unknown());
  }

  /** The length of the replay. */
  public int days() {
    return Math.toIntExact(ChronoUnit.DAYS.between(from, history.end()) + 1);
  }

  /**
   * The model's items that nobody asked for in the replay, but for those that it neither stocks nor
   * expects to sell.
   */
  public List<ItemKey> unsold() {
    return run.solved().stream()
        .flatMap(group -> CheckedItem.allOf(group).stream())
        .filter(
            item ->
                !Levels.IDLE.equals(item.levels())
                    || item.run().group().item(item.index()).demand() > 0)
        .map(item -> new ItemKey(item.run().group().name(), item.name()))
        .filter(key -> units.get(key) == 0)
        .toList();
  }

  /** What one of the run's groups achieved. */
  public Achieved achieved(GroupRun.Solved group) {
    return Achieved.of(
        from, days(), group.check(), MatchedSales.keys(group.group()).map(units::get).toList());
  }
}
