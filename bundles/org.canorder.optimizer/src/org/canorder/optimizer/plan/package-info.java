/** Levels by date: a strategy's gaps, scaled to each week's forecast and raised by its error. */
package org.canorder.optimizer.plan;
