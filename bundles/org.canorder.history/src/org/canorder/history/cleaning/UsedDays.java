package org.canorder.history.cleaning;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.history.HistorySource;
import org.canorder.tables.dates.DateColumn;

/**
 * The days of a history that are used.
 *
 * @param start day 0
 * @param days how many
 * @param period if the history holds totals for periods of this length
 */
public record UsedDays(LocalDate start, int days, Optional<Period> period) {
  /** The dates that were asked for, as far as the file goes, and in whole periods. */
  public static UsedDays of(HistorySource source, Cleaning cleaning) throws InputException {
    return of(source, source.first(), source.last(), cleaning);
  }

  /** The same for a file that, with other sales, runs between two days. */
  static UsedDays of(HistorySource source, LocalDate first, LocalDate last, Cleaning cleaning)
      throws InputException {
    LocalDate from = cleaning.from().orElse(first);
    LocalDate until = cleaning.until().filter(day -> day.isBefore(last)).orElse(last);
    Period step = source.period().orElse(Period.ofDays(1));
    List<LocalDate> bounds =
        Stream.iterate(first, day -> !day.isAfter(until.plusDays(1)), day -> day.plus(step))
            .filter(day -> !day.isBefore(from))
            .toList();
    if (bounds.size() < 2) {
      throw new InputException(
          "%s runs from %s to %s, and the chosen dates leave nothing of it. Choose others."
              .formatted(source.file(), first, last));
    }
    return new UsedDays(
        bounds.get(0),
        (int) ChronoUnit.DAYS.between(bounds.get(0), bounds.get(bounds.size() - 1)),
        source.period());
  }

  /** The days that a history was cleaned for. */
  public static UsedDays of(CleanHistory history) {
    return new UsedDays(history.start(), history.days(), history.source().period());
  }

  /** The day of a time, with the time of day as a fraction. */
  double dayOf(long second) {
    return (double) (second - start.toEpochDay() * DateColumn.SECONDS_A_DAY)
        / DateColumn.SECONDS_A_DAY;
  }

  /** The day after the period that starts on a day. */
  public int endOfPeriod(double day) {
    return (int)
        ChronoUnit.DAYS.between(
            start, start.plusDays((long) day).plus(period.orElse(Period.ofDays(1))));
  }
}
