package org.canorder.model.values;

import org.canorder.model.inventory.ModelGroup;

/** Where a group's demand comes from. */
public enum DemandKind {
  /** A forecast from its sales, with trend and season. */
  FORECAST,
  /** Random blocks of its sales. */
  RESAMPLED,
  /** Steady compound Poisson demand, as its items state it. */
  POISSON;

  /** That of a group. */
  public static DemandKind of(ModelGroup group) {
    if (group.isForecast()) {
      return FORECAST;
    }
    return Histories.isResampled(group) ? RESAMPLED : POISSON;
  }
}
