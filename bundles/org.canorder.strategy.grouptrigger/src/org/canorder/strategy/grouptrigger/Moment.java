package org.canorder.strategy.grouptrigger;

/**
 * A moment at which the group is near to an order.
 *
 * @param deficits of the items, as the rule last saw them
 * @param waitingCost money a year, for the whole group: positive if the order had better have gone
 *     out
 */
record Moment(double[] deficits, double waitingCost) {}
