package org.canorder.core;

/**
 * One value of an empirical size distribution.
 *
 * @param units the size of a demand
 * @param count how often it occurred
 */
public record ObservedSize(double units, int count) {
  /** Refuses a size or count that is not positive. */
  public ObservedSize {
    Require.positive(units, "An observed size");
    Require.positive(count, "The count of a size");
  }
}
