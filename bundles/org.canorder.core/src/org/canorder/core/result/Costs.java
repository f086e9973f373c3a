package org.canorder.core.result;

/**
 * Simulated cost a year, by kind.
 *
 * @param total the sum of the three kinds
 * @param holding of stock on hand
 * @param ordering an item bears the group cost of the orders it triggered
 * @param shortage of units short and of backorders
 */
public record Costs(Estimate total, Estimate holding, Estimate ordering, Estimate shortage) {}
