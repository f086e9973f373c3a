package org.canorder.simulator;

/** What calibration leaves for sampling error. */
public enum Margin {
  /** The targets hold on the simulated demand, and in truth about half the time. */
  NONE,
  /**
   * Each target holds in truth with 99% confidence, and a miss by more than a twenty-fifth of the
   * allowed shortage is four standard errors away.
   */
  SAFE;

  /** By how much a measured shortage with this relative standard error is to be overstated. */
  double factor(double relativeError) {
    return this == NONE ? 1 : Math.exp(Math.max(2.33 * relativeError, 4 * relativeError - 0.04));
  }
}
