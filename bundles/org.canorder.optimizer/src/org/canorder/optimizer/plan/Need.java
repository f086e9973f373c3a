package org.canorder.optimizer.plan;

import org.canorder.core.Item;
import org.canorder.core.ordering.StandIns;

/**
 * What the forecast says to one item's levels in one week. An order placed now covers the demand
 * after the lead time.
 *
 * @param units forecast for the week itself
 * @param rate units a year, in the cycle that follows the lead time
 * @param cycle years between two of its orders at that rate
 * @param leadUnits forecast for the lead time, from the morning of the week that has most ahead
 * @param dispersion the variance of the forecast's error over the forecast, as far as it sets the
 *     item apart from the others in a cycle
 * @param leadDispersion the same for all of the error in the lead time
 * @param whole whether it sells in whole units
 */
record Need(
    double units,
    double rate,
    double cycle,
    double leadUnits,
    double dispersion,
    double leadDispersion,
    boolean whole) {

  /**
   * The dispersion if the error is so many times as large. Whole units vary as much as Poisson
   * demand, at least.
   */
  double dispersion(double caution) {
    return Math.max(whole ? 1 : 0, caution * caution * dispersion);
  }

  double leadVariance(double caution) {
    return Math.max(whole ? 1 : 0, caution * caution * leadDispersion) * leadUnits;
  }

  /**
   * One dispersion for lead time and cycle, with which steady demand would be about as hard to
   * serve.
   */
  double meanDispersion(double caution) {
    double all = leadUnits + cycleUnits();
    return all > 0 ? (leadVariance(caution) + dispersion(caution) * cycleUnits()) / all : 0;
  }

  double cycleUnits() {
    return rate * cycle;
  }

  /** The demand of a busy cycle, in proportion to which S − s changes. */
  double busyCycle() {
    return cycleUnits() + 2 * Math.sqrt(dispersion(1) * cycleUnits());
  }

  Item standIn(Item item, double caution) {
    return StandIns.of(item, rate, StandIns.size(dispersion(caution), whole));
  }
}
