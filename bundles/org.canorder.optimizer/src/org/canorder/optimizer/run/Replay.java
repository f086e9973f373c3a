package org.canorder.optimizer.run;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.SalesLines;
import org.canorder.core.ordering.DailySales;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.run.Achieved;
import org.canorder.simulator.Backtest;

/**
 * The last part of one group's history, to be replayed through any levels.
 *
 * @param group whose demand is forecast
 * @param from the first day
 * @param sales of each item, with that as day 0
 * @param seed matters only where lead times vary
 */
record Replay(Group group, LocalDate from, List<SalesLines> sales, long seed) {

  int days() {
    return (int) ChronoUnit.DAYS.between(from, group.forecasting().orElseThrow().calendar().next());
  }

  /** Those demanded of each item. */
  List<Double> units() {
    return sales.stream().map(lines -> DailySales.units(lines, 0, days())).toList();
  }

  SimulationResult result(Plan plan) {
    return Achieved.asItHappened(
        group, new Backtest(group, plan, from, sales, days(), seed).result(), sales);
  }

  Achieved achieved(Plan plan) {
    return Achieved.of(from, days(), result(plan), units());
  }
}
