package org.canorder.forecast;

import java.time.LocalDate;

/**
 * One item's sales up to some morning, by week, or by the longer periods of a history of totals.
 * Periods are numbered from 0, and those from {@link #periods} on are yet to come. The analyst's
 * adjustments have been taken out. Canorder implements it, and may add methods.
 */
public interface Past {

  /**
   * The number of periods that are known: those since the item came on sale, and four years' at
   * most.
   */
  int periods();

  /** How many periods a year has: about 52.18, 12 or 4. */
  double periodsAYear();

  /** The first day of a period, known or to come. */
  LocalDate start(int period);

  /**
   * The units a day in a known period. Where all its days are ignored, that of the period before.
   */
  double rate(int period);

  /**
   * The share of a known period's days that count, from 0 to 1. Days that the analyst ignores do
   * not.
   */
  double weight(int period);

  /**
   * The group's demand in a period, known or to come, over its usual; 1 while no season is known.
   */
  double groupSeason(int period);

  /** The same with the item's own season, as far as its sales prove one. */
  double ownSeason(int period);
}
