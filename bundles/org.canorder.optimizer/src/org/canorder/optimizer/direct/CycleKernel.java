package org.canorder.optimizer.direct;

import org.canorder.optimizer.search.ItemModel;

/**
 * What one item meets between two orders of its group, if only other items may trigger them. It
 * does not depend on the item's own gaps, so it serves to judge any of them.
 */
final class CycleKernel {
  private static final int CELLS = ItemModel.cells();

  /** With fewer moves than this the kernel says too little about the item. */
  private static final int FEWEST_MOVES = 20;

  /** Years spent with a demand of so many cells since the cycle began. */
  final double[] years = new double[CELLS + 1];

  /** The chance that the others end the cycle when the demand is so many cells. */
  final double[] endings = new double[CELLS + 1];

  /**
   * The group cost and the other items' costs over a cycle, beyond their averages, if this item
   * ends the cycle once its demand reaches so many cells. Here lies the credit for giving them an
   * order.
   */
  final double[] costToOthers = new double[CELLS + 2];

  private boolean informative;

  /**
   * A demand moved the item up some cells, at a moment when an order would cost the others so much.
   */
  void move(int from, int to, double cost) {
    costToOthers[from + 1] += cost;
    costToOthers[to + 1] -= cost;
  }

  /** The others ended the cycle. */
  void end(int cell, double cost) {
    endings[cell]++;
    costToOthers[cell + 1] += cost;
  }

  void add(CycleKernel other) {
    for (int cell = 0; cell <= CELLS; cell++) {
      years[cell] += other.years[cell];
      endings[cell] += other.endings[cell];
      costToOthers[cell] += other.costToOthers[cell];
    }
  }

  /** Turns the totals into means a cycle. */
  void average(int cycles) {
    informative = cycles - endings[0] >= FEWEST_MOVES;
    double cost = 0;
    for (int cell = 0; cell <= CELLS; cell++) {
      years[cell] /= cycles;
      endings[cell] /= cycles;
      cost += costToOthers[cell];
      costToOthers[cell] = cost / cycles;
    }
  }

  boolean isInformative() {
    return informative;
  }
}
