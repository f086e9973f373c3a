/** A sales history, the demand fitted to it, and its backtest. */
package org.canorder.report.history;
