package org.canorder.forecast.errors;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.canorder.forecast.series.Periods;

/**
 * How much of each item's error it shares with the others: the mean correlation between its errors
 * over four weeks and theirs. Items that err together reach their must-order points together, and
 * cannot count on another's order.
 */
public final class CommonError {

  private static final double MOST = 0.8;

  /**
   * The group's figure counts as so many of an item's errors, and no correlation as so many of the
   * group's.
   */
  private static final double BORROWED = 26;

  private static final double DOUBT = 4;

  private final double decay;
  private final double[] products;
  private final double[] squares;
  private double origins;

  public CommonError(int items, Periods periods) {
    decay = Ledger.decay(periods);
    products = new double[items];
    squares = new double[items];
  }

  /** Takes in the errors that the latest period has completed. */
  public void add(List<Ledger> ledgers) {
    DoubleSummaryStatistics all =
        ledgers.stream()
            .flatMapToDouble(ledger -> ledger.latestError().stream())
            .summaryStatistics();
    if (all.getCount() < 2) {
      return;
    }
    origins = decay * origins + 1;
    for (int item = 0; item < products.length; item++) {
      double error = ledgers.get(item).latestError().orElse(0);
      products[item] =
          decay * products[item] + error * (all.getSum() - error) / (all.getCount() - 1);
      squares[item] = decay * squares[item] + error * error;
    }
  }

  /** For each item, the share of its error's variance. */
  public double[] shares() {
    double total = Arrays.stream(squares).sum();
    double usual =
        total > 0 ? Arrays.stream(products).sum() / total * origins / (origins + DOUBT) : 0;
    double[] shares = new double[products.length];
    Arrays.setAll(
        shares,
        item ->
            Math.max(
                0,
                Math.min(MOST, (products[item] + BORROWED * usual) / (squares[item] + BORROWED))));
    return shares;
  }
}
