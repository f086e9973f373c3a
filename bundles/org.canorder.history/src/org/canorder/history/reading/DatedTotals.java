package org.canorder.history.reading;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;
import org.canorder.history.RawLines;
import org.canorder.history.Totals;
import org.canorder.tables.dates.DateColumn;

/**
 * Tells when dated lines are the totals of weeks, months or quarters, and moves them to their
 * period's start.
 */
final class DatedTotals {
  private static final int FEWEST_MONTHS = 3;
  private static final int FEWEST_WEEKS = 6;
  private static final int WEEK = 7;
  private static final Pattern WEEKLY =
      Pattern.compile("(?i).*(week|woche|semana|semaine|\\bkw\\b).*");
  private static final Pattern MONTHLY =
      Pattern.compile("(?i).*(month|monat|\\bmes\\b|mois|period).*");
  private static final Pattern ENDING = Pattern.compile("(?i).*(\\b|_)end.*");

  private DatedTotals() {}

  /**
   * What the dates suggest: no time of day, and all on one day of the month or of the week.
   *
   * @param usual those of earlier exports, which any number of dates can continue
   */
  static Totals seenIn(Collection<RawLines> items, String header, Totals usual) {
    SortedSet<LocalDate> days = new TreeSet<>();
    Set<Long> seconds = new HashSet<>();
    for (RawLines lines : items) {
      for (int line = 0; line < lines.count(); line++) {
        if (lines.second(line) % DateColumn.SECONDS_A_DAY != 0) {
          return Totals.NONE;
        }
        if (seconds.add(lines.second(line))) {
          days.add(DateColumn.dayOf(lines.second(line)));
        }
      }
    }
    if (fit(usual, days, header)) {
      return usual;
    }
    if (days.size() >= (MONTHLY.matcher(header).matches() ? 2 : FEWEST_MONTHS)
        && isOneDayAMonth(days, header)) {
      int step = days.stream().allMatch(day -> monthsBetween(days.first(), day) % 3 == 0) ? 3 : 1;
      if (2 * days.size() * step > monthsBetween(days.first(), days.last())) {
        return step == 1 ? Totals.MONTH : Totals.QUARTER;
      }
    }
    boolean named = WEEKLY.matcher(header).matches();
    long weeks = ChronoUnit.WEEKS.between(days.first(), days.last()) + 1;
    return days.stream().map(LocalDate::getDayOfWeek).distinct().count() == 1
            && (named
                ? days.size() > 1
                : days.size() >= FEWEST_WEEKS && 4 * days.size() > 3 * weeks)
        ? Totals.WEEK
        : Totals.NONE;
  }

  /**
   * Gives the start of a time's period. Weeks start as the first line's does, or end so if the
   * header says that.
   */
  static LongUnaryOperator starts(Totals totals, LocalDate first, String header) {
    LocalDate origin =
        switch (totals) {
          case NONE, MONTH -> first.withDayOfMonth(1);
          case WEEK -> ENDING.matcher(header).matches() ? first.minusDays(WEEK - 1) : first;
          case QUARTER ->
              first.getDayOfMonth() == 1
                  ? first
                  : first.withDayOfMonth(1).minusMonths((first.getMonthValue() - 1) % 3);
        };
    return second -> {
      LocalDate day = DateColumn.dayOf(second);
      long months = totals.length().toTotalMonths();
      LocalDate start =
          months == 0
              ? origin.plusWeeks(ChronoUnit.WEEKS.between(origin, day))
              : origin.plusMonths(monthsBetween(origin, day) / months * months);
      return start.toEpochDay() * DateColumn.SECONDS_A_DAY;
    };
  }

  private static boolean fit(Totals totals, SortedSet<LocalDate> days, String header) {
    return switch (totals) {
      case NONE -> false;
      case WEEK -> days.stream().map(LocalDate::getDayOfWeek).distinct().count() == 1;
      case MONTH, QUARTER ->
          isOneDayAMonth(days, header)
              && days.stream()
                  .allMatch(
                      day -> monthsBetween(days.first(), day) % totals.length().getMonths() == 0);
    };
  }

  private static boolean isOneDayAMonth(Set<LocalDate> days, String header) {
    return days.stream().allMatch(day -> day.getDayOfMonth() == 1)
        || days.stream().allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth())
        || MONTHLY.matcher(header).matches()
            && days.stream().map(LocalDate::getDayOfMonth).distinct().count() == 1;
  }

  private static long monthsBetween(LocalDate from, LocalDate to) {
    return ChronoUnit.MONTHS.between(from.withDayOfMonth(1), to.withDayOfMonth(1));
  }
}
