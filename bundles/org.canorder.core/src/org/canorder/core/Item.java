package org.canorder.core;

import java.util.OptionalDouble;

/**
 * One stocked item.
 *
 * @param name unique in its group
 * @param demand units a year (D); may be 0
 * @param size of one demand
 * @param holdingCost of one unit on hand for a year (h)
 * @param orderCost of having this item on an order (KJ)
 * @param leadTime years from order to delivery (L)
 * @param goal its targets and shortage costs
 * @param terms of its supplier
 * @param sales its history, if it has one; only a group that resamples it or forecasts from it has
 *     a use for it
 * @param minMustOrder the lowest s that the analyst accepts, in units; see {@link
 *     Group#leastMustOrder}
 */
public record Item(
    String name,
    double demand,
    DemandSize size,
    double holdingCost,
    double orderCost,
    double leadTime,
    ServiceGoal goal,
    ItemTerms terms,
    SalesLines sales,
    OptionalDouble minMustOrder) {

  /** Refuses negative figures, and stock that is free to hold. */
  public Item {
    Require.notNegative(demand, "The demand");
    Require.positive(holdingCost, "The holding cost");
    Require.notNegative(orderCost, "The item order cost");
    Require.notNegative(leadTime, "The lead time");
    Require.that(
        minMustOrder.stream().allMatch(Double::isFinite),
        "The least must-order point must be finite");
  }

  /** An item that may have any must-order point. */
  public Item(
      String name,
      double demand,
      DemandSize size,
      double holdingCost,
      double orderCost,
      double leadTime,
      ServiceGoal goal,
      ItemTerms terms,
      SalesLines sales) {
    this(
        name,
        demand,
        size,
        holdingCost,
        orderCost,
        leadTime,
        goal,
        terms,
        sales,
        OptionalDouble.empty());
  }

  /** An item without terms or history. */
  public Item(
      String name,
      double demand,
      DemandSize size,
      double holdingCost,
      double orderCost,
      double leadTime,
      ServiceGoal goal) {
    this(
        name,
        demand,
        size,
        holdingCost,
        orderCost,
        leadTime,
        goal,
        ItemTerms.NONE,
        SalesLines.NONE);
  }

  /** The units of which every change of position is a multiple, or 0 if there are none. */
  public double step() {
    if (terms.leastLine() == 0) {
      return size.step();
    }
    return size.isWholeUnits() && terms.packSize() % 1 == 0 && terms.minQuantity() % 1 == 0 ? 1 : 0;
  }

  /** The number of demands a year (λ): the yearly demand over the mean size. */
  public double demandRate() {
    return demand / size.mean();
  }

  /**
   * The standard deviation of the units demanded over so many years, for compound Poisson demand.
   */
  public double demandDeviation(double years) {
    return Math.sqrt(demandRate() * years * size.meanSquare());
  }

  /**
   * The units between two possible levels: 1 for whole units, else at most a thousandth of a mean
   * size.
   */
  public double resolution() {
    return 1 / stepsPerUnit();
  }

  /**
   * The nearest levels that this item can have: multiples of its {@link #resolution}, with s below
   * S.
   */
  public Levels round(Levels levels) {
    double scale = stepsPerUnit();
    double upTo = Math.rint(levels.orderUpTo() * scale);
    double must = Math.min(Math.rint(levels.mustOrder() * scale), upTo - 1);
    double can = Math.rint(levels.canOrder() * scale);
    boolean neverJoins = levels.canOrder() == levels.mustOrder();
    double warning = levels.hasWarningPoint() ? Math.rint(levels.warningPoint() * scale) : must;
    // Adding zero turns a negative zero into a plain one.
    return new Levels(
        must / scale + 0.0,
        (neverJoins ? must : can) / scale + 0.0,
        upTo / scale + 0.0,
        warning / scale + 0.0);
  }

  /** The same item with another demand, in units a year. */
  public Item withDemand(double other) {
    return new Item(
        name, other, size, holdingCost, orderCost, leadTime, goal, terms, sales, minMustOrder);
  }

  /** The same item with another goal. */
  public Item withGoal(ServiceGoal other) {
    return new Item(
        name, demand, size, holdingCost, orderCost, leadTime, other, terms, sales, minMustOrder);
  }

  /** The same item with other terms. */
  public Item withTerms(ItemTerms other) {
    return new Item(
        name, demand, size, holdingCost, orderCost, leadTime, goal, other, sales, minMustOrder);
  }

  /** The same item with another history. */
  public Item withSales(SalesLines other) {
    return new Item(
        name, demand, size, holdingCost, orderCost, leadTime, goal, terms, other, minMustOrder);
  }

  /** The same item with a must-order point of at least so many units. */
  public Item withMinMustOrder(double least) {
    return new Item(
        name,
        demand,
        size,
        holdingCost,
        orderCost,
        leadTime,
        goal,
        terms,
        sales,
        OptionalDouble.of(least));
  }

  private double stepsPerUnit() {
    if (size.isWholeUnits()) {
      return 1;
    }
    return Math.pow(10, Math.max(0, 3 - Math.floor(Math.log10(size.statedMean()))));
  }
}
