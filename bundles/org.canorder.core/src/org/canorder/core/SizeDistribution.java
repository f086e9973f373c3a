package org.canorder.core;

/** The shape of the size of one demand. */
public enum SizeDistribution {
  /** Always the mean. */
  CONSTANT,
  /** Normal, redrawn until positive. */
  NORMAL,
  /** Gamma: skewed, for lumpy demand. */
  GAMMA,
  /** One unit plus a Poisson number. The deviation follows from the mean. */
  POISSON,
  /** Geometric on 1, 2, 3 and so on. The deviation follows from the mean. */
  GEOMETRIC,
  /** One unit plus a negative binomial number. The variance must exceed the mean less one. */
  NEGATIVE_BINOMIAL,
  /** The sizes that were observed, each as often as it occurred. */
  EMPIRICAL;

  /**
   * The shape that is taken when a model names none: constant without a deviation, normal if the
   * standard deviation is at most a third of the mean, and otherwise gamma.
   */
  public static SizeDistribution defaultFor(double mean, double deviation) {
    if (deviation == 0) {
      return CONSTANT;
    }
    return 3 * deviation <= mean ? NORMAL : GAMMA;
  }

  /** Whether every size is a whole number, whatever the mean. */
  public boolean isWholeNumbered() {
    return this == POISSON || this == GEOMETRIC || this == NEGATIVE_BINOMIAL;
  }
}
