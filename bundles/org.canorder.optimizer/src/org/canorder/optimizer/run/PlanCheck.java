package org.canorder.optimizer.run;

import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Plan;
import org.canorder.core.result.Costs;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.run.Outlook;
import org.canorder.core.run.Target;
import org.canorder.optimizer.effort.SimulatedYears;
import org.canorder.simulator.SimulationMonitor;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.dated.PlanSimulation;
import org.canorder.simulator.loop.Statistics;

/**
 * The check of levels by date: their year, on demand as it is modelled. Where that is forecast, the
 * model itself rests on a finite history, which leaves far more doubt than the simulation does. The
 * intervals include it.
 */
final class PlanCheck {

  /** At standard effort, for a forecast group and for a steady one. */
  private static final double FORECAST_YEARS = 256;

  private static final double STEADY_SHARE = 0.02;

  private static final int FEWEST_YEARS = 32;

  /**
   * By how many percent the shortage grows if the error is 1% larger than was thought, at the usual
   * targets.
   */
  private static final double SHORTAGE_ELASTICITY = 3;

  /** The other items of a group add so many errors to what is known of one item's. */
  private static final double BORROWED_ERRORS = 10;

  private final Group group;
  private final Simulator simulator;
  private final PlanSimulation simulation;

  PlanCheck(Simulator simulator, Outlook outlook, long seed) {
    this.simulator = simulator;
    group = simulator.group();
    simulation = new PlanSimulation(group, outlook, seed);
  }

  static int years(Group group, RunOptions options) {
    return options
        .checkYears()
        .orElseGet(
            () ->
                Math.max(
                    FEWEST_YEARS,
                    group.forecasting().isPresent()
                        ? (int) (FORECAST_YEARS * options.effort().scale())
                        : SimulatedYears.unpaced(group, options.effort(), STEADY_SHARE)));
  }

  SimulationResult of(Plan plan, int years, SimulationMonitor monitor) {
    SimulationResult result = simulation.simulate(plan, years, simulator.workers(), monitor);
    if (group.forecasting().isEmpty()) {
      return result;
    }
    List<ItemResult> items =
        IntStream.range(0, group.size())
            .mapToObj(
                index ->
                    widened(
                        group.item(index),
                        result.items().get(index),
                        doubt(group.item(index), result)))
            .toList();
    double doubt =
        group.items().stream().mapToDouble(item -> doubt(item, result)).min().orElseThrow();
    return new SimulationResult(
        result.years(),
        widened(result.costs(), doubt),
        widened(result.orders(), doubt),
        items,
        result.replicationCosts());
  }

  /**
   * The relative standard error of a deviation that was measured on the history's n cycles:
   * 1/√(2n).
   */
  private double doubt(Item item, SimulationResult result) {
    double exposure = item.leadTime() + Math.min(1, 1 / result.orders().mean());
    double years =
        Math.min(
            3, (double) group.forecasting().orElseThrow().calendar().days() / Group.DAYS_A_YEAR);
    return 1 / Math.sqrt(2 * (years / exposure + Math.min(BORROWED_ERRORS, group.size())));
  }

  private static ItemResult widened(Item item, ItemResult result, double doubt) {
    double factor = Math.exp(Statistics.NORMAL_QUANTILE * SHORTAGE_ELASTICITY * doubt);
    ItemResult judged =
        Target.rejudged(
            item.goal(),
            result,
            target -> {
              Estimate share = target.shortage(result);
              return new Estimate(
                  share.mean(),
                  Math.min(share.low(), share.mean() / factor),
                  Math.max(share.high(), Math.min(1, share.mean() * factor)));
            });
    return new ItemResult(
        widened(result.costs(), doubt),
        judged.stockoutProbability(),
        judged.fillRate(),
        widened(result.meanStock(), doubt),
        result.replenishments(),
        judged.verdict(),
        judged.cycleServiceLevel());
  }

  private static Costs widened(Costs costs, double doubt) {
    return new Costs(
        widened(costs.total(), doubt),
        widened(costs.holding(), doubt),
        widened(costs.ordering(), doubt),
        widened(costs.shortage(), doubt));
  }

  /**
   * About half of a cost goes with the size of the error, so its 95% interval is about one standard
   * error of that.
   */
  private static Estimate widened(Estimate figure, double doubt) {
    return figure.plus(Estimate.around(0, doubt * figure.mean()));
  }
}
