package org.canorder.simulator.demand;

import java.util.ArrayDeque;
import java.util.Deque;
import org.canorder.core.Group;

/**
 * Picks the item of the next demand by Walker's alias method. Unlike the library's sampler it takes
 * one random number and no branch, which matters in the innermost loop.
 */
final class ItemPicker {
  private static final double FULL = 0x1p40;

  private final long[] thresholds;
  private final int[] choices;

  ItemPicker(Group group) {
    int columns = Integer.highestOneBit(2 * group.size() - 1);
    thresholds = new long[columns];
    choices = new int[2 * columns];
    double total = group.demandRate();
    double[] heights = new double[columns];
    Deque<Integer> low = new ArrayDeque<>();
    Deque<Integer> high = new ArrayDeque<>();
    for (int column = 0; column < columns; column++) {
      heights[column] =
          column < group.size() && total > 0
              ? columns * group.item(column).demandRate() / total
              : 0;
      (heights[column] < 1 ? low : high).push(column);
    }
    while (!low.isEmpty() && !high.isEmpty()) {
      int column = low.pop();
      int donor = high.pop();
      share(column, heights[column], donor);
      heights[donor] -= 1 - heights[column];
      (heights[donor] < 1 ? low : high).push(donor);
    }
    low.forEach(column -> share(column, 1, column));
    high.forEach(column -> share(column, 1, column));
  }

  int pick(long randomBits) {
    int column = (int) randomBits & thresholds.length - 1;
    int belowThreshold = (int) ((randomBits >>> 24) - thresholds[column] >>> 63);
    return choices[2 * column + belowThreshold];
  }

  private void share(int column, double ownPart, int alias) {
    thresholds[column] = (long) (ownPart * FULL);
    choices[2 * column] = alias;
    choices[2 * column + 1] = column;
  }
}
