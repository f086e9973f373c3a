package org.canorder.service.costs;

/**
 * What it costs to have an item on an order (appendix IV).
 *
 * @param setUpCost of a machine that makes the item: damage plus lost production, as a mean
 * @param warehouseShare of the factory's output that this warehouse takes
 * @param orderShare of a set-up that one order bears
 * @param loadingCost of loading and unloading one lot (LULC)
 */
public record ItemOrderCost(
    double setUpCost, double warehouseShare, double orderShare, double loadingCost) {

  /** Refuses what makes no sense, in words that can be shown. */
  public ItemOrderCost {
    CostInputs.notNegative(setUpCost, "The set-up cost");
    CostInputs.share(warehouseShare, "The warehouse's share");
    CostInputs.share(orderShare, "The share borne by one order");
    CostInputs.notNegative(loadingCost, "The loading cost");
  }

  /** The part of the cost that is set-up (OC). */
  public double setUpPart() {
    return setUpCost * warehouseShare * orderShare;
  }

  /** The cost an order (KJ). */
  public double cost() {
    return setUpPart() + loadingCost;
  }
}
