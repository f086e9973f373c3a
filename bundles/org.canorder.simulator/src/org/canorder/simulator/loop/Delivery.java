package org.canorder.simulator.loop;

/**
 * An order line that is under way.
 *
 * @param due in years
 * @param quantity in units
 */
public record Delivery(double due, double quantity) {}
