package org.canorder.core.ordering;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.SalesLines;
import org.canorder.core.SizeDistribution;

/**
 * Steady items that stand for forecast ones: compound Poisson, with sizes that give the forecast's
 * error.
 */
public final class StandIns {

  private StandIns() {}

  /** The variance of an item's steady demand over its mean, in units: E[X²]/E[X] of its size. */
  public static double dispersion(Item item) {
    return item.size().meanSquare() / item.size().mean();
  }

  /**
   * The size with a dispersion: that is 2m − 1 for a geometric size with the mean m, and 2m for an
   * exponential one.
   */
  public static DemandSize size(double dispersion, boolean whole) {
    if (whole) {
      return dispersion > 1
          ? new DemandSize(SizeDistribution.GEOMETRIC, (dispersion + 1) / 2, 0)
          : DemandSize.UNIT;
    }
    return dispersion > 0 ? DemandSize.of(dispersion / 2, dispersion / 2) : DemandSize.UNIT;
  }

  /** An item's costs, goal and terms, with another demand in units a year, and another size. */
  public static Item of(Item item, double demand, DemandSize size) {
    return new Item(
        item.name(),
        demand,
        size,
        item.holdingCost(),
        item.orderCost(),
        item.leadTime(),
        item.goal(),
        item.terms(),
        SalesLines.NONE,
        item.minMustOrder());
  }

  /** A group's costs and terms, with an item for each index. */
  public static Group of(Group group, IntFunction<Item> items) {
    return new Group(
        group.name(),
        group.orderCost(),
        IntStream.range(0, group.size()).mapToObj(items).toList(),
        group.terms(),
        Optional.empty(),
        group.unmetDemand());
  }
}
