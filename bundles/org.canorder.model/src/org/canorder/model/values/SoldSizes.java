package org.canorder.model.values;

import java.util.Optional;
import org.canorder.core.SalesLines;
import org.canorder.core.SizeDistribution;
import org.canorder.model.inventory.ModelItem;

/** The mean and deviation of the quantities of an item's sales, and whether all are whole. */
public record SoldSizes(double mean, double deviation, boolean whole) {
  /** Of an item whose size is empirical, and that has the sales for it. */
  public static Optional<SoldSizes> inUse(ModelItem item) {
    return item.getSizeDistribution() == SizeDistribution.EMPIRICAL && Histories.hasSales(item)
        ? Optional.of(of(item.getSales()))
        : Optional.empty();
  }

  private static SoldSizes of(SalesLines sales) {
    // Measured from the first quantity, equal ones have a deviation of exactly 0.
    double first = sales.quantity(0);
    double sum = 0;
    double squares = 0;
    boolean whole = true;
    for (int line = 0; line < sales.count(); line++) {
      double quantity = sales.quantity(line);
      sum += quantity - first;
      squares += (quantity - first) * (quantity - first);
      whole &= quantity == Math.rint(quantity);
    }
    double shift = sum / sales.count();
    return new SoldSizes(
        first + shift, Math.sqrt(Math.max(0, squares / sales.count() - shift * shift)), whole);
  }

  /** The shape that comes nearest without the sales. Whole units stay whole where a shape fits. */
  SizeDistribution nearestShape() {
    double variance = deviation * deviation;
    if (!whole || deviation == 0 || variance < (mean - 1) / 2) {
      return SizeDistribution.defaultFor(mean, deviation);
    }
    return variance > mean - 1 ? SizeDistribution.NEGATIVE_BINOMIAL : SizeDistribution.POISSON;
  }
}
