package org.canorder.simulator.shortage;

import java.util.function.DoubleUnaryOperator;
import org.canorder.core.Levels;

/**
 * What calibration has found out about the height of one item's levels. A margin gives, for a
 * relative standard error, the factor by which a measured shortage is overstated.
 */
public interface ItemHeight {
  /** The cheapest levels, with the same gaps, that keep the targets. */
  Levels calibrated(DoubleUnaryOperator margin);

  /** The cost a year of the calibrated levels, with the group cost of the orders they trigger. */
  double calibratedCost(DoubleUnaryOperator margin);
}
