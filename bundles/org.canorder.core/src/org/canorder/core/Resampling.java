package org.canorder.core;

/**
 * Demand pieced together from random blocks of a group's own history, all items at once. That keeps
 * bursts, and the correlation between items.
 *
 * @param historyDays the length of the history; all sales lines lie before this day
 * @param blockDays the length of a block, in days
 */
public record Resampling(int historyDays, int blockDays) {
  /**
   * With fewer sales lines than this an item's history says too little, and its demand stays
   * Poisson.
   */
  public static final int FEWEST_LINES = 10;

  /** Refuses a history that is shorter than two blocks. */
  public Resampling {
    Require.that(
        blockDays >= 1 && historyDays >= 2 * blockDays,
        "A history must be two blocks long, or longer");
  }

  /** Whether an item's demand comes from its history, and not from its fitted distribution. */
  public boolean covers(Item item) {
    return item.demand() > 0
        && item.sales().count() >= FEWEST_LINES
        && historyDays - item.sales().launchDay() >= blockDays;
  }
}
