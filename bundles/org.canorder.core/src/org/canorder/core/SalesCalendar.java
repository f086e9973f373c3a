package org.canorder.core;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * The days that a history covers, and what its lines are.
 *
 * @param start day 0 of the {@link SalesLines}
 * @param days its length; all lines lie before this day
 * @param period if each line is the total of the period that starts on its day; absent for single
 *     sales
 */
public record SalesCalendar(LocalDate start, int days, Optional<Period> period) {

  /** Refuses a negative length, and a period without any. */
  public SalesCalendar {
    Require.notNegative(days, "The length of a history");
    Require.that(
        period.filter(length -> length.isZero() || length.isNegative()).isEmpty(),
        "A period lasts a day or more");
  }

  /** The first day after the history. */
  public LocalDate next() {
    return start.plusDays(days);
  }

  /** The number of a date, which is 0 for the start. */
  public int dayOf(LocalDate date) {
    return Math.toIntExact(ChronoUnit.DAYS.between(start, date));
  }

  /**
   * The part that is known on the morning of a date. A period's total is known once the period is
   * over.
   */
  public SalesCalendar knownOn(LocalDate date) {
    int limit = Math.max(0, Math.min(days, dayOf(date)));
    if (period.isEmpty()) {
      return new SalesCalendar(start, limit, period);
    }
    int periods = 0;
    while (dayOf(start.plus(period.get().multipliedBy(periods + 1))) <= limit) {
      periods++;
    }
    return new SalesCalendar(start, dayOf(start.plus(period.get().multipliedBy(periods))), period);
  }
}
