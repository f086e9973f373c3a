/**
 * Demand paths, the event loop and its statistics. Start at {@link
 * org.canorder.simulator.Simulator}.
 */
package org.canorder.simulator;
