package org.canorder.simulator.shortage;

import java.util.Arrays;
import org.canorder.core.Item;
import org.canorder.simulator.loop.Stock;
import org.canorder.simulator.loop.StockObserver;

/** One item's shortages in one replication, for every level of a window at once. */
public final class ShortageRecorder implements StockObserver {
  private final Window window;
  private final double roundingNoise;
  private final Lows years;
  private final Lows cycles;
  private final boolean countsCycles;
  private final Ramps backorders;
  private final Ramps unitsShort;

  private int year = -1;

  private double lowest = Double.POSITIVE_INFINITY;

  /** The lowest net stock of each of many periods. */
  private final class Lows {
    private final double[] counts = new double[window.nodes() + 1];
    private double low = Double.POSITIVE_INFINITY;

    void close() {
      counts[window.nodeAbove(low + roundingNoise)]++;
      lowest = Math.min(lowest, low);
      low = Double.POSITIVE_INFINITY;
    }

    void see(double netStock) {
      if (netStock < low) {
        low = netStock;
      }
    }

    double[] withStockout() {
      close();
      double[] periods = Arrays.copyOf(counts, window.nodes());
      for (int node = 1; node < periods.length; node++) {
        periods[node] += periods[node - 1];
      }
      return periods;
    }
  }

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
    years = new Lows();
    cycles = new Lows();
    countsCycles = item.goal().cycleServiceLevel().isPresent();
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
      years.close();
      year = (int) time;
    }
    years.see(netStock);
    cycles.see(netStock);
  }

  @Override
  public void restocked() {
    if (countsCycles) {
      cycles.close();
    }
  }

  double[] yearsWithStockout() {
    return years.withStockout();
  }

  double[] cyclesWithStockout() {
    return cycles.withStockout();
  }

  double[] unitsShort() {
    return unitsShort.atNodes();
  }

  double[] backorderYears() {
    return backorders.atNodes();
  }

  /** The lowest net stock that was seen. */
  double lowest() {
    return Math.min(lowest, years.low);
  }
}
