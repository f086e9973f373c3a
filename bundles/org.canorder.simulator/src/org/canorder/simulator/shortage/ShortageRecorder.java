package org.canorder.simulator.shortage;

import java.util.Arrays;
import org.canorder.core.Item;
import org.canorder.simulator.loop.Stock;
import org.canorder.simulator.loop.StockObserver;

/** One item's shortages in one replication, for every level of a window at once. */
public final class ShortageRecorder implements StockObserver {
  private final Window window;
  private final double roundingNoise;
  private final double[] yearlyLows;
  private final Ramps backorders;
  private final Ramps unitsShort;

  private int year = -1;
  private double lowOfYear = Double.POSITIVE_INFINITY;
  private double lowest = Double.POSITIVE_INFINITY;

  /** A weighted sum of max(0, level − x) over many x. It is exact at the nodes. */
  private final class Ramps {
    private final double[] weightsAndMoments = new double[2 * window.nodes() + 2];

    void add(double start, double weight) {
      int at = 2 * window.nodeAbove(start);
      weightsAndMoments[at] += weight;
      weightsAndMoments[at + 1] += weight * (start - window.lowest());
    }

    double[] atNodes() {
      double[] values = new double[window.nodes()];
      double weight = 0;
      double moment = 0;
      for (int node = 0; node < values.length; node++) {
        weight += weightsAndMoments[2 * node];
        moment += weightsAndMoments[2 * node + 1];
        values[node] = Math.max(0, weight * node * window.spacing() - moment);
      }
      return values;
    }
  }

  public ShortageRecorder(Item item, Window window) {
    this.window = window;
    roundingNoise = Stock.roundingNoise(item);
    yearlyLows = new double[window.nodes() + 1];
    backorders = new Ramps();
    unitsShort = new Ramps();
  }

  @Override
  public double watchLevel() {
    return window.highest();
  }

  @Override
  public void dwelt(double from, double to, double netStock) {
    backorders.add(netStock, to - from);
  }

  @Override
  public void asked(double size, double netStock, double weight) {
    unitsShort.add(netStock, weight);
    unitsShort.add(netStock + size, -weight);
  }

  @Override
  public void fell(double time, double netStock) {
    if ((int) time != year) {
      closeYear();
      year = (int) time;
    }
    if (netStock < lowOfYear) {
      lowOfYear = netStock;
    }
  }

  double[] yearsWithStockout() {
    closeYear();
    double[] years = Arrays.copyOf(yearlyLows, window.nodes());
    for (int node = 1; node < years.length; node++) {
      years[node] += years[node - 1];
    }
    return years;
  }

  double[] unitsShort() {
    return unitsShort.atNodes();
  }

  double[] backorderYears() {
    return backorders.atNodes();
  }

  /** The lowest net stock that was seen. */
  double lowest() {
    return Math.min(lowest, lowOfYear);
  }

  private void closeYear() {
    yearlyLows[window.nodeAbove(lowOfYear + roundingNoise)]++;
    lowest = lowest();
    lowOfYear = Double.POSITIVE_INFINITY;
  }
}
