/**
 * Demand from sales lines, in three steps: {@link org.canorder.history.SalesHistory} reads a file,
 * {@link org.canorder.history.CleanHistory} decides what was demand, and {@link
 * org.canorder.history.Fit} makes a model of it or {@link org.canorder.history.Replay} tries a
 * policy on it.
 */
package org.canorder.history;
