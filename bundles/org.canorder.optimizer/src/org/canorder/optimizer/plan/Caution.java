package org.canorder.optimizer.plan;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.SalesLines;
import org.canorder.core.ServiceGoal;
import org.canorder.core.ordering.DailySales;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.run.Target;
import org.canorder.simulator.Backtest;

/**
 * By what factor the forecast's error must be taken for the targets to hold. Formulas miss much:
 * that a rush goes on through the lead time, and that real errors have long tails. So the last
 * years are replayed, each week with the levels that its own forecast gave, and the factor is the
 * least with which they kept the targets.
 */
final class Caution {

  /** The first forecasts of a history are too wild to learn from. */
  private static final int COLD_DAYS = 56;

  /**
   * A first year is replayed with hindsight of its season. It can show that the error is too small,
   * but not that it is too large.
   */
  private static final int DAYS_BEFORE_LOWERING = 455;

  private static final double[] FACTORS = {0.75, 0.87, 1, 1.2, 1.45, 1.75, 2.1, 2.5};
  private static final int NEUTRAL = 2;

  /**
   * In the mean over the items, none counts with more than so many times its allowed shortage, or
   * all would be stocked for one that jumped.
   */
  private static final double WORST = 4;

  /** Over all units, no item counts with more than this share of its own. */
  private static final double MOST_UNFILLED = 0.2;

  /**
   * This share of all units, or half of what is allowed, is kept for rushes of a kind that the past
   * did not hold.
   */
  private static final double SURPRISES = 0.0025;

  /** With so many years in which an item ran out, the replay has half the say. */
  private static final double HALF_SAY = 8;

  /** The shortage as a multiple of the allowed, and the item-years that had any. */
  private record Outcome(double shortage, double events) {}

  private final Group group;
  private final Shapes shapes;
  private final List<SalesLines> sales;
  private final long seed;
  private final Map<Week, Map<Double, Policy>> levels = new IdentityHashMap<>();
  private int settled = -1;
  private double factor = 1;

  /** The sales are those of the whole history, as a replay meets them. */
  Caution(Group group, Shapes shapes, List<SalesLines> sales, long seed) {
    this.group = group;
    this.shapes = shapes;
    this.sales = sales;
    this.seed = seed;
  }

  /** On the past of a timeline, which is the same one every time. */
  double of(Timeline timeline) {
    if (timeline.settled() != settled) {
      settled = timeline.settled();
      List<Week> past = timeline.past().stream().filter(week -> week.day() >= COLD_DAYS).toList();
      factor = past.isEmpty() ? 1 : find(past);
    }
    return factor;
  }

  private double find(List<Week> past) {
    levels.keySet().removeIf(week -> week.day() < past.get(0).day());
    List<SalesLines> met =
        IntStream.range(0, group.size()).mapToObj(item -> avoidable(item, past)).toList();
    Outcome here = replay(past, met, 1);
    boolean raising = here.shortage() > 1;
    if (!raising && settled < DAYS_BEFORE_LOWERING) {
      return 1;
    }
    double say = here.events() / (here.events() + HALF_SAY);
    int direction = raising ? 1 : -1;
    int at = NEUTRAL;
    for (; say > 0 && at + direction >= 0 && at + direction < FACTORS.length; at += direction) {
      Outcome next = replay(past, met, FACTORS[at + direction]);
      if (next.shortage() > 1 != raising) {
        double share = (here.shortage() - 1) / (here.shortage() - next.shortage());
        return Math.pow(FACTORS[at] + share * (FACTORS[at + direction] - FACTORS[at]), say);
      }
      here = next;
    }
    return Math.pow(FACTORS[at], say);
  }

  /** Without the days before a new item's first order could have come. */
  private SalesLines avoidable(int index, List<Week> past) {
    Item item = group.item(index);
    int from = past.get(0).day();
    int stocked =
        past.stream()
            .filter(week -> week.needs().get(index).rate() > 0)
            .mapToInt(Week::day)
            .findFirst()
            .orElse(settled);
    double first = stocked == from ? from : stocked + item.leadTime() * Group.DAYS_A_YEAR + 1;
    return DailySales.between(sales.get(index), from, settled, day -> day >= first);
  }

  private Outcome replay(List<Week> past, List<SalesLines> met, double factor) {
    LocalDate start = group.forecasting().orElseThrow().calendar().start();

    var plan =
        new Plan(
            past.stream()
                .map(
                    week ->
                        new Plan.Step(
                            start.plusDays(week.day()),
                            levels
                                .computeIfAbsent(week, unseen -> new HashMap<>())
                                .computeIfAbsent(factor, absent -> shapes.levels(week, factor))))
                .toList(),
            false);
    int days = settled - past.get(0).day();
    return outcome(new Backtest(group, plan, plan.start(), met, days, seed).result(), met, days);
  }

  /** The worse of the mean over the items, and the shortage over all units. */
  private Outcome outcome(SimulationResult result, List<SalesLines> met, int days) {
    double items = 0;
    double ofItems = 0;
    double units = 0;
    double ofUnits = 0;
    double events = 0;
    for (int index = 0; index < group.size(); index++) {
      ServiceGoal goal = group.item(index).goal();
      double demanded = DailySales.units(met.get(index), 0, days);
      if (demanded > 0 && goal.hasTarget()) {
        ItemResult item = result.items().get(index);
        double years = item.stockoutProbability().mean() * result.years();
        double unfilled = 1 - item.fillRate().mean();
        double allowedShare = 1 - goal.fillRate().orElse(Double.NEGATIVE_INFINITY);
        items++;
        ofItems +=
            Math.max(
                Math.min(
                    WORST,
                    Math.max(
                        unfilled / allowedShare,
                        Target.CYCLE_SERVICE_LEVEL.shortage(item).mean()
                            / Target.CYCLE_SERVICE_LEVEL.allowed(goal))),
                goal.maxStockoutProbability().stream()
                    .map(allowed -> years * Group.DAYS_A_YEAR / days / allowed)
                    .sum());
        units += goal.fillRate().isPresent() ? demanded : 0;
        ofUnits +=
            demanded
                * Math.min(MOST_UNFILLED, unfilled)
                / Math.max(allowedShare / 2, allowedShare - SURPRISES);
        events += years;
      }
    }
    return new Outcome(
        Math.max(items > 0 ? ofItems / items : 0, units > 0 ? ofUnits / units : 0), events);
  }
}
