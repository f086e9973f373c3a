package org.canorder.tables.dates;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.canorder.core.input.InputException;
import org.canorder.tables.Row;

/**
 * The periods of a table with an item a row.
 *
 * @param starts of each column's period, in seconds since 1970
 * @param length of one period
 */
public record PeriodHeaders(List<Long> starts, Period length) {
  /** Headers without a year are placed in one that starts on a Monday and has 365 days. */
  private static final LocalDate UNDATED = LocalDate.of(2001, 1, 1);

  private static final Pattern WEEK = Pattern.compile("(?i)(?:week|wk|w|kw|cw)[ ._]?(\\d{1,3})");
  private static final int SHORTEST_MONTH = 28;
  private static final double MEAN_MONTH = 30.44;

  /** Whether a header names a day, a week, a month or a quarter. */
  public static boolean isPeriod(String header) {
    return MonthNames.numberOf(header) > 0
        || WEEK.matcher(header).matches()
        || DateColumn.detecting().isDate(header);
  }

  /**
   * The periods that some columns of a header name.
   *
   * @param usual the length of earlier ones, for a single column that is headed by a day
   */
  public static PeriodHeaders of(
      Row row, List<Integer> columns, DateColumn dates, Optional<Period> usual)
      throws InputException {
    List<String> headers = columns.stream().map(column -> row.get(column).text()).toList();
    headers.forEach(header -> dates.observe(header, row.number()));
    List<LocalDate> days = new ArrayList<>();
    for (String header : headers) {
      LocalDate day =
          start(header, days.isEmpty() ? UNDATED.minusDays(1) : days.get(days.size() - 1), dates);
      if (days.contains(day)) {
        throw new InputException(
            "two columns stand for " + header + ". Remove one, or add the year.");
      }
      days.add(day);
    }
    if (days.size() == 1) {
      return single(headers.get(0), days.get(0), dates, usual);
    }
    List<LocalDate> rising = days.stream().sorted().toList();
    long step =
        IntStream.range(1, days.size())
            .mapToLong(index -> ChronoUnit.DAYS.between(rising.get(index - 1), rising.get(index)))
            .min()
            .orElseThrow();
    boolean monthly =
        step >= SHORTEST_MONTH
            && (days.stream().map(LocalDate::getDayOfMonth).distinct().count() == 1
                || days.stream().allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth()));
    return new PeriodHeaders(
        days.stream()
            .map(
                day ->
                    (monthly ? day.withDayOfMonth(1) : day).toEpochDay() * DateColumn.SECONDS_A_DAY)
            .toList(),
        monthly ? Period.ofMonths((int) Math.round(step / MEAN_MONTH)) : Period.ofDays((int) step));
  }

  private static PeriodHeaders single(
      String header, LocalDate day, DateColumn dates, Optional<Period> usual)
      throws InputException {
    Period length =
        Optional.of(Period.between(day, dates.lastDay(header).plusDays(1)))
            .filter(named -> !named.equals(Period.ofDays(1)))
            .or(() -> usual)
            .orElseThrow(
                () ->
                    new InputException(
                        "the one column "
                            + header
                            + " does not show how long its period is. Export two periods or more."));
    LocalDate start = length.toTotalMonths() > 0 ? day.withDayOfMonth(1) : day;
    return new PeriodHeaders(List.of(start.toEpochDay() * DateColumn.SECONDS_A_DAY), length);
  }

  private static LocalDate start(String header, LocalDate previous, DateColumn dates)
      throws InputException {
    int month = MonthNames.numberOf(header);
    if (month > 0) {
      return LocalDate.of(
          previous.getYear() + (month > previous.getMonthValue() ? 0 : 1), month, 1);
    }
    Matcher week = WEEK.matcher(header);
    if (week.matches()) {
      LocalDate day = UNDATED.plusWeeks(Integer.parseInt(week.group(1)) - 1L);
      return day.isAfter(previous) ? day : previous.plusWeeks(1);
    }
    return DateColumn.dayOf(dates.read(header));
  }
}
