package org.canorder.core.result;

import java.util.Optional;

/**
 * What a simulation found for one item.
 *
 * @param costs a year
 * @param stockoutProbability the share of years with a stock-out
 * @param fillRate the share of units served at once
 * @param meanStock units on hand
 * @param replenishments how it came to be ordered
 * @param verdict on its targets
 * @param cycleServiceLevel the share of cycles without a stock-out; present if that is one of its
 *     targets
 */
public record ItemResult(
    Costs costs,
    Estimate stockoutProbability,
    Estimate fillRate,
    Estimate meanStock,
    Replenishments replenishments,
    Verdict verdict,
    Optional<Estimate> cycleServiceLevel) {

  /** For an item without a target for its cycles. */
  public ItemResult(
      Costs costs,
      Estimate stockoutProbability,
      Estimate fillRate,
      Estimate meanStock,
      Replenishments replenishments,
      Verdict verdict) {
    this(
        costs, stockoutProbability, fillRate, meanStock, replenishments, verdict, Optional.empty());
  }

  /** The same figures with another verdict. */
  public ItemResult withVerdict(Verdict other) {
    return new ItemResult(
        costs, stockoutProbability, fillRate, meanStock, replenishments, other, cycleServiceLevel);
  }
}
