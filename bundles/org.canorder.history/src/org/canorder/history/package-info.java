/**
 * What reading, cleaning, fitting and backtesting a sales history share: its items, lines and
 * options.
 */
package org.canorder.history;
