package org.canorder.service;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.canorder.core.Item;

/**
 * The thesis's formulas for one item with demand. They take lead-time demand to be normal, which
 * understates stock-outs when a lead time holds only a few demands.
 *
 * @param item with demand above 0
 * @param groupOrderCost KF, paid once an order
 */
public record ItemFormulas(Item item, double groupOrderCost) {
  private static final double FAR_TAIL = 30;

  /** μ = D·L: the mean demand over a lead time, in units. */
  public double leadTimeDemand() {
    return item.demand() * item.leadTime();
  }

  /** ν = √(D·L·(m² + σ²)/m): the standard deviation of the demand over a lead time, in units. */
  public double leadTimeDeviation() {
    return item.demandDeviation(item.leadTime());
  }

  /**
   * α = (m² + σ²)/(2m): the units by which a demand leaves the item below its must-order point, on
   * average.
   */
  public double undershoot() {
    return item.size().meanSquare() / (2 * item.size().mean());
  }

  /** EOQ = √(2·D·(KF + KJ)/h): the best order quantity of the item on its own, in units. */
  public double economicOrderQuantity() {
    return bestSpan(Joining.NEVER);
  }

  /** Whether the demands are so large against the EOQ that the thesis would put S at or below s. */
  boolean isLumpy() {
    return economicOrderQuantity() <= undershoot();
  }

  /** The span ξ of the item on its own, in units: the EOQ, unless that puts S at or below s. */
  public double spanAlone() {
    return isLumpy() ? feasibleSpan(Joining.NEVER, 0) : economicOrderQuantity();
  }

  /** The span ξ = S − O at its cheapest (IV-7), in units. O is the mean position at triggering. */
  public double bestSpan(Joining joining) {
    return joining.meanHeadroom()
        + Math.sqrt(2 * item.demand() * meanOrderCost(joining) / item.holdingCost());
  }

  /**
   * A span ξ in units, widened if need be to keep S above s. The item then triggers an order with
   * nearly every demand.
   */
  public double feasibleSpan(Joining joining, double wanted) {
    return Math.max(wanted, joining.meanHeadroom() + 1.01 * undershoot());
  }

  /** The holding cost a year (III-11), for a span ξ and a trigger position O, both in units. */
  public double holdingCost(Joining joining, double span, double triggerPosition) {
    return item.holdingCost()
        * ((span + joining.meanHeadroom()) / 2 + triggerPosition - leadTimeDemand());
  }

  /** The ordering cost a year (III-11), for a span ξ in units. */
  public double orderingCost(Joining joining, double span) {
    return ordersPerYear(joining, span) * meanOrderCost(joining);
  }

  /** D/(ξ − Pρ): how often a year the item is ordered, for a span ξ in units. */
  public double ordersPerYear(Joining joining, double span) {
    return item.demand() / (span - joining.meanHeadroom());
  }

  /**
   * O: the lowest mean position at triggering that satisfies the service equation (III-12), in
   * units.
   *
   * @param joining P and ρ
   * @param span ξ = S − O, in units
   * @param allowed Π, the allowed probability of running out in a year
   */
  public double triggerPosition(Joining joining, double span, double allowed) {
    double deviation = leadTimeDeviation();
    if (deviation == 0) {
      return 0;
    }
    double logSafeCycle = Math.log1p(-allowed) / ordersPerYear(joining, span);
    double lift = joining.headroom() / deviation;
    double surelyShort = -lift - Math.sqrt(-2 * logSafeCycle) - 1;
    double safetyFactor =
        new BrentSolver(1e-14, 1e-10, 0)
            .solve(
                1000,
                z ->
                    (1 - joining.share()) * logPhi(z)
                        + joining.share() * logPhi(z + lift)
                        - logSafeCycle,
                surelyShort,
                FAR_TAIL);
    return leadTimeDemand() + safetyFactor * deviation;
  }

  private double meanOrderCost(Joining joining) {
    return item.orderCost() + (1 - joining.share()) * groupOrderCost;
  }

  /** The logarithm of the normal distribution function, accurate in both tails. */
  private static double logPhi(double z) {
    if (z < -FAR_TAIL) {
      return -z * z / 2 - Math.log(-z * Math.sqrt(2 * Math.PI));
    }
    double tail = Erf.erfc(Math.abs(z) / Math.sqrt(2)) / 2;
    return z > 0 ? Math.log1p(-tail) : Math.log(tail);
  }
}
