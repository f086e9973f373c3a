package org.canorder.simulator;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.SalesLines;
import org.canorder.core.result.SimulationResult;
import org.canorder.simulator.demand.Demands;
import org.canorder.simulator.demand.SalesPath;
import org.canorder.simulator.demand.Streams;
import org.canorder.simulator.loop.CanOrderSource;
import org.canorder.simulator.loop.GeneralLoop;
import org.canorder.simulator.loop.Replication;
import org.canorder.simulator.loop.Start;
import org.canorder.simulator.loop.Statistics;
import org.canorder.simulator.loop.StockObserver;

/**
 * Real sales replayed through a policy. Every item starts at S with nothing on order. There is one
 * path, so costs have no interval, and a last part of a year counts as a year for stock-outs.
 */
public final class Backtest {
  private final Group group;
  private final Plan plan;
  private final LocalDate firstDay;
  private final Policy policy;
  private final Demands path;
  private final double years;
  private final Start start;

  /**
   * Prepares a replay.
   *
   * @param group whose costs, lead times and terms apply
   * @param policy with levels for each of its items
   * @param sales of each item of the group; those on or after the last day are left out
   * @param days the length of the replay, from day 0
   * @param seed matters only where lead times vary
   */
  public Backtest(Group group, Policy policy, List<SalesLines> sales, double days, long seed) {
    this(group, Plan.fixed(policy), LocalDate.EPOCH, sales, days, seed);
  }

  /**
   * Prepares a replay of levels that change.
   *
   * @param group whose costs, lead times and terms apply
   * @param plan with levels for each of its items
   * @param firstDay the date of day 0
   * @param sales of each item of the group; those on or after the last day are left out
   * @param days the length of the replay, from day 0
   * @param seed matters only where lead times vary
   */
  public Backtest(
      Group group, Plan plan, LocalDate firstDay, List<SalesLines> sales, double days, long seed) {
    policy = plan.at(firstDay);
    policy.requireFits(group);
    if (sales.size() != group.size()) {
      throw new IllegalArgumentException(
          "There are sales for " + sales.size() + " items, but the group has " + group.size());
    }
    if (!Double.isFinite(days) || days <= 0) {
      throw new IllegalArgumentException("A replay must last more than 0 days, not " + days);
    }
    this.group = group;
    this.plan = plan;
    this.firstDay = firstDay;
    start = Start.full(group, policy, new Streams(seed).child(group.name()).child("backtest"));
    years = days / Group.DAYS_A_YEAR;
    path = SalesPath.of(sales).before(years);
  }

  /** Cost a year and service, over the whole replay. Its years are rounded up. */
  public SimulationResult result() {
    return new Statistics(group, policy, List.of(replay(item -> StockObserver.NONE))).summary();
  }

  /** The position and stock of the item at an index, through the replay. */
  public Trace trace(int item) {
    var recorder = new TraceRecorder(start.positions().get(item));
    replay(index -> index == item ? recorder : StockObserver.NONE);
    return recorder.trace(years);
  }

  private Replication replay(IntFunction<StockObserver> observers) {
    var loop =
        new GeneralLoop(
            group, new CanOrderSource(group, plan, firstDay, years * Group.DAYS_A_YEAR), start);
    loop.startMeasuring(observers);
    loop.serve(path);
    return loop.finish(years);
  }
}
