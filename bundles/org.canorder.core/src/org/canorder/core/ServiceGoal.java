package org.canorder.core;

import java.util.OptionalDouble;

/**
 * What makes running out matter for an item: targets, costs, or any mix of them.
 *
 * @param maxStockoutProbability the allowed share of years with a stock-out (Π)
 * @param fillRate the least share of units to be served at once
 * @param shortageCost the cost of a unit that is not served at once
 * @param backorderCost the cost of a unit that waits for a year
 * @param cycleServiceLevel the least share of cycles, from one delivery to the next, without a
 *     stock-out
 */
public record ServiceGoal(
    OptionalDouble maxStockoutProbability,
    OptionalDouble fillRate,
    double shortageCost,
    double backorderCost,
    OptionalDouble cycleServiceLevel) {

  /** Refuses a target of 0 or 1, and a goal that asks for nothing. */
  public ServiceGoal {
    Require.that(
        isShare(maxStockoutProbability) && isShare(fillRate) && isShare(cycleServiceLevel),
        "A target lies between 0 and 1");
    Require.notNegative(shortageCost, "The shortage cost");
    Require.notNegative(backorderCost, "The backorder cost");
    Require.that(
        maxStockoutProbability.isPresent()
            || fillRate.isPresent()
            || cycleServiceLevel.isPresent()
            || shortageCost + backorderCost > 0,
        "An item needs a target, a shortage cost or a backorder cost");
  }

  /** A goal without a cycle service level. */
  public ServiceGoal(
      OptionalDouble maxStockoutProbability,
      OptionalDouble fillRate,
      double shortageCost,
      double backorderCost) {
    this(maxStockoutProbability, fillRate, shortageCost, backorderCost, OptionalDouble.empty());
  }

  /** No stock-out in at least this share of cycles, such as 0.95. */
  public static ServiceGoal ofCycleServiceLevel(double required) {
    return new ServiceGoal(
        OptionalDouble.empty(), OptionalDouble.empty(), 0, 0, OptionalDouble.of(required));
  }

  /** A stock-out in at most this share of years, such as 0.05. */
  public static ServiceGoal ofStockoutProbability(double allowed) {
    return new ServiceGoal(OptionalDouble.of(allowed), OptionalDouble.empty(), 0, 0);
  }

  /** At least this share of units served at once, such as 0.95. */
  public static ServiceGoal ofFillRate(double required) {
    return new ServiceGoal(OptionalDouble.empty(), OptionalDouble.of(required), 0, 0);
  }

  /**
   * No target, but a cost for each unit that is not served at once, and for each year that a unit
   * waits.
   */
  public static ServiceGoal ofCosts(double shortageCost, double backorderCost) {
    return new ServiceGoal(
        OptionalDouble.empty(), OptionalDouble.empty(), shortageCost, backorderCost);
  }

  /** Whether there is a target of any kind. */
  public boolean hasTarget() {
    return maxStockoutProbability.isPresent()
        || fillRate.isPresent()
        || cycleServiceLevel.isPresent();
  }

  /** Whether running out costs money. */
  public boolean hasCosts() {
    return shortageCost > 0 || backorderCost > 0;
  }

  private static boolean isShare(OptionalDouble target) {
    return target.stream().allMatch(share -> share > 0 && share < 1);
  }
}
