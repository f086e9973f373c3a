package org.canorder.simulator.shortage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A share that is short, of years, cycles or units, at each node of a window, over all
 * replications.
 */
final class ShortageCurve {
  /** Up to this relative error, about 16 events, a measured share is worth believing. */
  private static final double BELIEVABLE = 0.25;

  private final boolean countsPeriods;
  private final double[] shorts;
  private final double[] shortsSquared;
  private final double[] shortsTimesWhole;
  private double whole;
  private double wholeSquared;
  private int replications;

  ShortageCurve(int nodes, boolean countsPeriods) {
    this.countsPeriods = countsPeriods;
    shorts = new double[nodes];
    shortsSquared = new double[nodes];
    shortsTimesWhole = new double[nodes];
  }

  void add(double[] shortAtNodes, double outOf) {
    for (int node = 0; node < shorts.length; node++) {
      shorts[node] += shortAtNodes[node];
      shortsSquared[node] += shortAtNodes[node] * shortAtNodes[node];
      shortsTimesWhole[node] += shortAtNodes[node] * outOf;
    }
    whole += outOf;
    wholeSquared += outOf * outOf;
    replications++;
  }

  double total(int node) {
    return shorts[node];
  }

  /**
   * The highest place, in nodes, where the share is within an allowance. It is negative if the
   * simulation saw too few shortages to tell, and the tail had to be extended.
   */
  double highestWithin(double allowed, DoubleUnaryOperator margin, boolean betweenNodes) {
    int node = firstBelievable();
    if (bound(node, margin) > allowed) {
      return extendedTail(node, allowed, margin);
    }
    while (node < shorts.length - 1 && bound(node + 1, margin) <= allowed) {
      node++;
    }
    if (!betweenNodes || node == shorts.length - 1) {
      return node;
    }
    return node + (allowed - bound(node, margin)) / (bound(node + 1, margin) - bound(node, margin));
  }

  /** Whether shortages are common even at the lowest node, so that the tail lies out of sight. */
  boolean hidesItsTail() {
    return shorts[0] > 0.01 * shorts[shorts.length - 1];
  }

  /** The lowest node at which the share is beyond an allowance past all doubt. */
  int lowestSurelyBeyond(double allowed) {
    int node = 0;
    while (node < shorts.length - 1
        && share(node) * (1 - 3 * relativeError(node)) <= 1.2 * allowed) {
      node++;
    }
    return node;
  }

  /** Whether some node saw enough shortages to build on. */
  boolean isBelievable() {
    return relativeError(firstBelievable()) <= BELIEVABLE;
  }

  /** About the share that one shortage makes. */
  double shareAnEvent() {
    int node = firstBelievable();
    return share(node) * Math.pow(relativeError(node), 2);
  }

  /** The nodes over which the share falls to 1/e of itself, beyond those that are believable. */
  double nodesPerFold() {
    int node = Math.max(1, firstBelievable());
    // Half a shortage more than was seen keeps a chance gap from looking like the end of the tail.
    double below = Arrays.stream(shorts, 0, node).sum() + whole * shareAnEvent() / 2;
    double fall = shorts[node] - shorts[0];
    return fall > 0 ? 1 / Math.log1p(fall / below) : node;
  }

  private int firstBelievable() {
    int node = 0;
    while (node < shorts.length - 1 && relativeError(node) > BELIEVABLE) {
      node++;
    }
    return node;
  }

  /**
   * Continues the curve downwards as a geometric series. Real tails fall at least about as fast.
   */
  private double extendedTail(int node, double allowed, DoubleUnaryOperator margin) {
    double caution = margin.applyAsDouble(Math.min(BELIEVABLE, relativeError(node)) / 2);
    return node - Math.max(1, caution * nodesPerFold() * Math.log(bound(node, margin) / allowed));
  }

  private double bound(int node, DoubleUnaryOperator margin) {
    return share(node) * margin.applyAsDouble(Math.min(1, relativeError(node)));
  }

  double share(int node) {
    return whole > 0 ? shorts[node] / whole : 0;
  }

  private double relativeError(int node) {
    if (shorts[node] <= 0) {
      return 1;
    }
    double share = share(node);
    double squares =
        shortsSquared[node] - 2 * share * shortsTimesWhole[node] + share * share * wholeSquared;
    double variance = Math.max(0, squares) * replications / (replications - 1);
    double binomial = countsPeriods ? shorts[node] * (1 - shorts[node] / (whole + 1)) : 0;
    return Math.sqrt(Math.max(variance, binomial)) / shorts[node];
  }
}
