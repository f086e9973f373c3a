package org.canorder.optimizer.search;

/**
 * The cheapest order-up-to level that keeps an item's targets, for given gaps.
 *
 * @param orderUpTo S, in units
 * @param cost of holding and shortage, a year
 */
public record Height(double orderUpTo, double cost) {}
