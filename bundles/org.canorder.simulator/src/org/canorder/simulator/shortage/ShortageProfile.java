package org.canorder.simulator.shortage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.ServiceGoal;
import org.canorder.core.ordering.Floors;
import org.canorder.simulator.loop.Tally;

/** One item's cost and service for every shift of its levels within a window. */
public final class ShortageProfile implements ItemHeight {
  private final Group group;
  private final Item item;
  private final Levels levels;
  private final Window window;
  private final TargetCurves curves;
  private final double[] backorderYears;
  private double years;
  private double netStockYears;
  private double orderingCost;
  private double lowest = Double.POSITIVE_INFINITY;

  public ShortageProfile(Group group, Item item, Levels levels, Window window) {
    this.group = group;
    this.item = item;
    this.levels = levels;
    this.window = window;
    curves = new TargetCurves(item, window);
    backorderYears = new double[window.nodes()];
  }

  /** A window over every net stock that is at all likely. Orders that overshoot S raise its top. */
  public static Window wholeRange(Group group, Item item, Levels levels) {
    double exposure = item.leadTime() + group.terms().reviewInterval();
    double reach =
        item.demand() * exposure
            + 6
                * (spread(item) * group.extraVariance(item)
                    + item.demandDeviation(group.terms().reviewInterval()));
    return Window.between(
        levels.mustOrder() - reach, levels.orderUpTo() + overshoot(group, item), item, levels);
  }

  public void add(ShortageRecorder recorder, Tally tally, double span) {
    curves.stockouts.add(recorder.yearsWithStockout(), span);
    curves.unfilled.add(recorder.unitsShort(), tally.unitsDemanded());
    curves.shortCycles.add(recorder.cyclesWithStockout(), Math.max(1, tally.cycles()));
    double[] waiting = recorder.backorderYears();
    Arrays.setAll(backorderYears, node -> backorderYears[node] + waiting[node]);
    years += span;
    netStockYears += tally.netStockYears();
    orderingCost += tally.orderingCost(item, group.orderCost());
    lowest = Math.min(lowest, recorder.lowest());
  }

  /** A narrower window that still holds the answer of a longer simulation. */
  public Window narrowed() {
    ServiceGoal goal = item.goal();
    int top = curves.lowestSurelyBeyond();
    double low = Math.min(lowest, window.level(top - 1));
    double high = window.level(top);
    if (goal.hasCosts()) {
      double cheapest = window.level(cheapestUpTo(top));
      low = Math.min(low, cheapest);
      high = Math.min(high, cheapest + (cheapest - low) / 4 + 2 * window.spacing());
    }
    return Window.between(low - Math.max((high - low) / 2, spread(item)), high, item, levels);
  }

  /** Whether the best shift may lie beyond the window. */
  public boolean isCramped() {
    double best = bestNode(error -> 1);
    boolean above =
        best >= window.nodes() - 1 && window.highest() < levels.orderUpTo() - window.spacing();
    boolean below = best <= 0 && curves.stockouts.hidesItsTail();
    return item.demand() > 0 && (above || below);
  }

  @Override
  public Levels calibrated(DoubleUnaryOperator margin) {
    return Floors.lift(
        group,
        item,
        item.demand() == 0 ? Levels.IDLE : window.levelsAt(bestNode(margin), item, levels));
  }

  @Override
  public double calibratedCost(DoubleUnaryOperator margin) {
    if (item.demand() == 0) {
      return item.holdingCost() * calibrated(margin).orderUpTo();
    }
    double node =
        (levels.orderUpTo() - calibrated(margin).orderUpTo() - window.lowest()) / window.spacing();
    if (node < 0) {
      return cost(0) - node * window.spacing() * item.holdingCost();
    }
    int below = Math.min((int) node, window.nodes() - 2);
    return cost(below) + (node - below) * (cost(below + 1) - cost(below));
  }

  private double bestNode(DoubleUnaryOperator margin) {
    double highest = curves.highestWithin(margin);
    if (!item.goal().hasCosts() || highest < 1) {
      return highest;
    }
    int cheapest = cheapestUpTo((int) Math.ceil(highest));
    // Stock that would only save money is given up for the maximum position.

    return Math.min(
        item.goal().hasTarget() ? highest : Double.POSITIVE_INFINITY,
        Math.max(cheapest, window.atTheCap(item, levels)));
  }

  private int cheapestUpTo(int top) {
    int cheapest = top;
    for (int node = top - 1; node >= 0; node--) {
      if (cost(node) < cost(cheapest)) {
        cheapest = node;
      }
    }
    return cheapest;
  }

  private double cost(int node) {
    double stockYears = netStockYears - window.level(node) * years + backorderYears[node];
    return (orderingCost
            + item.holdingCost() * stockYears
            + item.goal().backorderCost() * backorderYears[node]
            + item.goal().shortageCost() * curves.unfilled.total(node))
        / years;
  }

  /** About one deviation of the lowest net stock of an order cycle. */
  static double spread(Item item) {
    return item.demandDeviation(item.leadTime())
        + item.demand() * item.terms().leadTimeDeviation()
        + item.size().meanSquare() / item.size().mean();
  }

  /** About how far the terms can lift an item's position above S. */
  private static double overshoot(Group group, Item item) {
    double minimum = Math.max(group.terms().minOrderValue(), group.terms().freeOrderValue());
    if (minimum == 0 || item.terms().unitPrice() == 0 || item.demand() == 0) {
      return item.terms().leastLine();
    }
    return item.terms().leastLine() + item.demand() * minimum / group.turnover();
  }
}
