/** Tries the levels of a whole warehouse on the sales of a clean history. */
package org.canorder.history.backtest;
