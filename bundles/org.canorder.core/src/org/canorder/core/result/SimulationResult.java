package org.canorder.core.result;

import java.util.List;

/**
 * What a simulation found for one group under one policy.
 *
 * @param years measured, over all replications
 * @param costs a year
 * @param orders the number a year
 * @param items in the order of the group's items
 * @param replicationCosts the cost a year in each replication, kept for paired comparisons
 */
public record SimulationResult(
    int years,
    Costs costs,
    Estimate orders,
    List<ItemResult> items,
    List<Double> replicationCosts) {

  /** Copies the lists. */
  public SimulationResult {
    items = List.copyOf(items);
    replicationCosts = List.copyOf(replicationCosts);
  }

  /** The number of items that got this verdict. */
  public int count(Verdict verdict) {
    return (int) items.stream().filter(item -> item.verdict() == verdict).count();
  }
}
