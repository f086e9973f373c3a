package org.canorder.model.values;

/** The stated limits of models and runs. */
public final class ModelLimits {
  /** Items in one model. */
  public static final int ITEMS_A_MODEL = 100_000;

  /** Items in one group. */
  public static final int ITEMS_A_GROUP = 20_000;

  /** Groups in one model. */
  public static final int GROUPS = 10_000;

  /** Customer demands a year, over all items of one group. */
  public static final int DEMANDS_A_YEAR = 10_000_000;

  /**
   * The same within the group's longest lead time, which every replication must first run through.
   */
  public static final int DEMANDS_A_LEAD_TIME = 2_000_000;

  /** Sales lines kept in one model. */
  public static final int SALES_LINES = 5_000_000;

  /** The longest history: a hundred years. */
  public static final int HISTORY_DAYS = 36_525;

  /** Rows of iterations, one for each step and item, that a run keeps in full. */
  public static final int ITERATION_ROWS = 100_000;

  /** The longest lead time. */
  public static final int LEAD_TIME_YEARS = 10;

  /** The largest number in any column. */
  public static final double LARGEST = 1e12;

  /** The largest factor of an adjustment. */
  public static final double LARGEST_FACTOR = 1000;

  /** The smallest number above 0 in any column. */
  public static final double SMALLEST = 1e-9;

  /** A size's deviation over its mean. Beyond it, the demand is in sales too rare to simulate. */
  public static final int SIZE_VARIATION = 100;

  /** The largest level, above or below 0. Inputs within the limits do not come near it. */
  public static final double LARGEST_LEVEL = 1e20;

  /** The largest simulated figure, and 1 over the smallest: squares and ratios stay finite. */
  public static final double LARGEST_RESULT = 1e100;

  /** The longest check of a run. */
  public static final int CHECK_YEARS = 100_000_000;

  private ModelLimits() {}
}
