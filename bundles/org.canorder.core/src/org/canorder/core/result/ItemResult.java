package org.canorder.core.result;

/**
 * What a simulation found for one item.
 *
 * @param costs a year
 * @param stockoutProbability the share of years with a stock-out
 * @param fillRate the share of units served at once
 * @param meanStock units on hand
 * @param replenishments how it came to be ordered
 * @param verdict on its targets
 */
public record ItemResult(
    Costs costs,
    Estimate stockoutProbability,
    Estimate fillRate,
    Estimate meanStock,
    Replenishments replenishments,
    Verdict verdict) {}
