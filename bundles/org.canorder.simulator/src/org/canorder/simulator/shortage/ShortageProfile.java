package org.canorder.simulator.shortage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.ServiceGoal;
import org.canorder.simulator.loop.Tally;

/** One item's cost and service for every shift of its levels within a window. */
public final class ShortageProfile {
  private final Item item;
  private final Levels levels;
  private final Window window;
  private final ShortageCurve stockouts;
  private final ShortageCurve unfilled;
  private final double[] backorderYears;
  private double years;
  private double netStockYears;
  private double orderingCost;
  private double lowest = Double.POSITIVE_INFINITY;

  public ShortageProfile(Item item, Levels levels, Window window) {
    this.item = item;
    this.levels = levels;
    this.window = window;
    stockouts = new ShortageCurve(window.nodes(), true);
    unfilled = new ShortageCurve(window.nodes(), false);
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

  public void add(ShortageRecorder recorder, Tally tally, double span, double groupOrderCost) {
    stockouts.add(recorder.yearsWithStockout(), span);
    unfilled.add(recorder.unitsShort(), tally.unitsDemanded());
    double[] waiting = recorder.backorderYears();
    Arrays.setAll(backorderYears, node -> backorderYears[node] + waiting[node]);
    years += span;
    netStockYears += tally.netStockYears();
    orderingCost += tally.orderingCost(item, groupOrderCost);
    lowest = Math.min(lowest, recorder.lowest());
  }

  /** A narrower window that still holds the answer of a longer simulation. */
  public Window narrowed() {
    ServiceGoal goal = item.goal();
    int top = window.nodes() - 1;
    if (goal.maxStockoutProbability().isPresent()) {
      top =
          Math.min(top, stockouts.lowestSurelyBeyond(goal.maxStockoutProbability().getAsDouble()));
    }
    if (goal.fillRate().isPresent()) {
      top = Math.min(top, unfilled.lowestSurelyBeyond(1 - goal.fillRate().getAsDouble()));
    }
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
    boolean below = best <= 0 && stockouts.hidesItsTail();
    return item.demand() > 0 && (above || below);
  }

  /** The cheapest levels, with the same gaps, that keep the targets. */
  public Levels calibrated(DoubleUnaryOperator margin) {
    if (item.demand() == 0) {
      return Levels.IDLE;
    }
    double steps = Math.ceil(-window.level(bestNode(margin)) / item.resolution() - 1e-6);
    return item.round(levels.shifted(steps * item.resolution()));
  }

  /** The cost a year of the calibrated levels, with the group cost of the orders they trigger. */
  public double calibratedCost(DoubleUnaryOperator margin) {
    if (item.demand() == 0) {
      return 0;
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
    ServiceGoal goal = item.goal();
    double highest = window.nodes() - 1;
    if (goal.maxStockoutProbability().isPresent()) {
      // On the lattice of the sizes the probability rises in jumps, not along a line.
      highest =
          stockouts.highestWithin(
              goal.maxStockoutProbability().getAsDouble(),
              margin,
              window.spacing() > 1.5 * item.step());
    }
    if (goal.fillRate().isPresent()) {
      highest =
          Math.min(
              highest, unfilled.highestWithin(1 - goal.fillRate().getAsDouble(), margin, true));
    }
    if (!goal.hasCosts() || highest < 1) {
      return highest;
    }
    int cheapest = cheapestUpTo((int) Math.ceil(highest));
    return Math.min(highest, cheapest);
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
            + item.goal().shortageCost() * unfilled.total(node))
        / years;
  }

  /** About one deviation of the lowest net stock of an order cycle. */
  private static double spread(Item item) {
    return item.demandDeviation(item.leadTime())
        + item.demand() * item.terms().leadTimeDeviation()
        + item.size().meanSquare() / item.size().mean();
  }

  /** About how far the terms can lift an item's position above S. */
  private static double overshoot(Group group, Item item) {
    double minimum = group.terms().minOrderValue();
    if (minimum == 0 || item.terms().unitPrice() == 0 || item.demand() == 0) {
      return item.terms().leastLine();
    }
    return item.terms().leastLine() + item.demand() * minimum / group.turnover();
  }
}
