package org.canorder.simulator.loop;

import org.apache.commons.rng.UniformRandomProvider;
import org.canorder.core.Item;
import org.canorder.simulator.demand.SizeStream;

/**
 * Measures the fill rate of a slow item by the demands that could have come at any moment, in place
 * of the few that did. Poisson demands see the stock as a random moment does, so this has the same
 * mean, and far less noise: every spell without stock counts, whether or not a customer came.
 */
final class Probes implements StockObserver {
  private final StockObserver inner;
  private final double rate;
  private final double probesADemand;
  private final boolean constant;
  private final double roundingNoise;
  private final SizeStream sizes;
  private double units;
  private double unitsShort;

  Probes(StockObserver inner, Item item, double probesADemand, UniformRandomProvider random) {
    this.inner = inner;
    this.probesADemand = probesADemand;
    rate = item.demandRate();
    constant = item.size().variance() == 0;
    roundingNoise = Stock.roundingNoise(item);
    sizes = new SizeStream(item.size(), random);
  }

  @Override
  public double watchLevel() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public void dwelt(double from, double to, double netStock) {
    inner.dwelt(from, to, netStock);
    double demands = rate * (to - from);
    int probes = constant ? 1 : 1 + (int) (probesADemand * demands);
    for (int probe = 0; probe < probes; probe++) {
      probe(sizes.next(), netStock, demands / probes);
    }
  }

  @Override
  public void demanded(double time, double size, double netStock) {
    inner.fell(time, netStock);
  }

  @Override
  public void restocked() {
    inner.restocked();
  }

  /** Puts its units in place of those that the loop counted. */
  void amend(Tally tally) {
    tally.unitsDemanded = units;
    tally.unitsShort = unitsShort;
    tally.probesADemand = probesADemand;
  }

  private void probe(double size, double netStock, double weight) {
    units += weight * size;
    if (size - netStock > roundingNoise) {
      unitsShort += weight * Math.min(size, size - netStock);
    }
    inner.asked(size, netStock - size, weight);
  }
}
