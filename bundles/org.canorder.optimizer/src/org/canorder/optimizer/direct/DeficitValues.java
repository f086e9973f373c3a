package org.canorder.optimizer.direct;

import org.canorder.optimizer.search.ItemModel;

/**
 * What an item's deficit is worth, so that others can tell what an order does for it.
 *
 * @param excessRates cost a year in each cell, less the item's average
 * @param atOrder cost to come if the group orders while the item is in a cell, against an item at S
 */
record DeficitValues(double[] excessRates, double[] atOrder) {
  /** For the first walk, when nothing is known. */
  static DeficitValues unknown() {
    return new DeficitValues(new double[ItemModel.cells() + 1], new double[ItemModel.cells() + 1]);
  }
}
