package org.canorder.forecast.series;

import java.time.Period;
import org.canorder.core.SalesCalendar;

/**
 * The periods of a history, numbered from 0 and going on after its end. Single sales are taken by
 * the week, counted back from the end, so the first may be short.
 */
public final class Periods {

  private static final double DAYS_A_YEAR = 365.2425;
  private static final Period WEEK = Period.ofWeeks(1);

  private final SalesCalendar calendar;
  private final int lacking;
  private final double length;

  public Periods(SalesCalendar calendar) {
    this.calendar = calendar;
    lacking = calendar.period().isEmpty() ? Math.floorMod(-calendar.days(), 7) : 0;
    Period step = calendar.period().orElse(WEEK);
    length = step.toTotalMonths() * DAYS_A_YEAR / 12 + step.getDays();
  }

  public SalesCalendar calendar() {
    return calendar;
  }

  /** The usual length of one, in days. */
  public double length() {
    return length;
  }

  public double perYear() {
    return DAYS_A_YEAR / length;
  }

  /** The day on which a period starts. */
  public int start(int period) {
    return calendar.period().isEmpty()
        ? Math.max(0, 7 * period - lacking)
        : calendar.dayOf(calendar.start().plus(calendar.period().get().multipliedBy(period)));
  }

  public int days(int period) {
    return start(period + 1) - start(period);
  }

  /** The period that holds a day. For the first day after some periods, that is their number. */
  public int of(double day) {
    int period = (int) (day / length);
    while (period > 0 && start(period) > day) {
      period--;
    }
    while (start(period + 1) <= day) {
      period++;
    }
    return period;
  }
}
