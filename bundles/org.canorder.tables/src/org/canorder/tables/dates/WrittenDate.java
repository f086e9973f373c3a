package org.canorder.tables.dates;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date as people and spreadsheets write it, without a time of day.
 *
 * @param readings what it means in each order in which it is a date at all
 * @param months the length of the month or quarter that it names, or 0
 */
record WrittenDate(Map<DateOrder, LocalDate> readings, int months) {
  private static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);
  private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
  private static final Pattern WEEK = Pattern.compile("(?i)(\\d{4})[- /]?[KC]?W ?(\\d\\d?)");
  private static final Pattern QUARTER =
      Pattern.compile("(?i)(\\d{4})[- /]?Q([1-4])|Q([1-4])[- /]?(\\d{4})");
  private static final int LONGEST = 60;

  /** Two-digit years from here on are in the 1900s. */
  private static final int PIVOT = 70;

  /** The date in a text, if it holds one. */
  static Optional<WrittenDate> parse(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    return coded(text).or(() -> spelt(text)).filter(date -> !date.readings.isEmpty());
  }

  /** The one order in which this is a date, if it rules the other out. */
  Optional<DateOrder> evidence() {
    boolean dayFirst = readings.containsKey(DateOrder.DMY);
    return dayFirst == readings.containsKey(DateOrder.MDY)
        ? Optional.empty()
        : Optional.of(dayFirst ? DateOrder.DMY : DateOrder.MDY);
  }

  /** Whether it means the same with the day or the month first. */
  boolean isPlain() {
    return Objects.equals(readings.get(DateOrder.DMY), readings.get(DateOrder.MDY));
  }

  /** Whether a text names a week, such as 2025-W07. */
  static boolean isWeek(String text) {
    return WEEK.matcher(text).matches();
  }

  private static Optional<WrittenDate> coded(String text) {
    if (text.matches("[2-7]\\d{4}")) {
      return plain(Optional.of(EXCEL_EPOCH.plusDays(number(text))), 0);
    }
    if (text.matches("(19|20)\\d{4}(\\d\\d)?")) {
      boolean month = text.length() == 6;
      return plain(
          date(text.substring(0, 4), text.substring(4, 6), month ? "1" : text.substring(6)),
          month ? 1 : 0);
    }
    Matcher week = WEEK.matcher(text);
    if (week.matches() && number(week.group(2)) >= 1 && number(week.group(2)) <= 53) {
      // 4 January is always in week 1.
      return plain(
          date(week.group(1), "1", "4")
              .map(day -> day.with(DayOfWeek.MONDAY).plusWeeks(number(week.group(2)) - 1L)),
          0);
    }
    Matcher quarter = QUARTER.matcher(text);
    if (!quarter.matches()) {
      return Optional.empty();
    }
    boolean yearFirst = quarter.group(1) != null;
    return plain(
        date(quarter.group(yearFirst ? 1 : 4), "1", "1")
            .map(day -> day.plusMonths(3L * (number(quarter.group(yearFirst ? 2 : 3)) - 1))),
        3);
  }

  private static Optional<WrittenDate> spelt(String text) {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
      String token = tokens.group();
      if (!Character.isLetter(token.charAt(0))) {
        numbers.add(token);
      } else if (MonthNames.numberOf(token) > 0) {
        // The last one counts: a weekday comes first, and "mar." is Tuesday in French.
        month = MonthNames.numberOf(token);
      }
    }
    if (numbers.stream().anyMatch(number -> number.length() > 4)) {
      return Optional.empty();
    }
    if (numbers.size() == 3) {
      return numeric(numbers.get(0), numbers.get(1), numbers.get(2));
    }
    return month > 0 ? named(Integer.toString(month), numbers) : numericMonth(numbers);
  }

  private static Optional<WrittenDate> numericMonth(List<String> numbers) {
    if (numbers.size() != 2 || numbers.get(0).length() != 4 && numbers.get(1).length() != 4) {
      return Optional.empty();
    }
    int year = numbers.get(0).length() == 4 ? 0 : 1;
    return plain(date(numbers.get(year), numbers.get(1 - year), "1"), 1);
  }

  private static Optional<WrittenDate> named(String month, List<String> numbers) {
    if (numbers.isEmpty() || numbers.size() > 2) {
      return Optional.empty();
    }
    if (numbers.size() == 1) {
      return plain(date(numbers.get(0), month, "1"), 1);
    }
    int year = numbers.get(0).length() == 4 ? 0 : 1;
    return plain(date(numbers.get(year), month, numbers.get(1 - year)), 0);
  }

  private static Optional<WrittenDate> numeric(String first, String second, String third) {
    if (first.length() == 4) {
      return plain(date(first, second, third), 0);
    }
    Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
    date(third, second, first).ifPresent(day -> readings.put(DateOrder.DMY, day));
    date(third, first, second).ifPresent(day -> readings.put(DateOrder.MDY, day));
    date(first, second, third).ifPresent(day -> readings.put(DateOrder.YMD, day));
    return Optional.of(new WrittenDate(readings, 0));
  }

  private static Optional<WrittenDate> plain(Optional<LocalDate> date, int months) {
    return date.map(
        day ->
            new WrittenDate(
                Map.of(DateOrder.DMY, day, DateOrder.MDY, day, DateOrder.YMD, day), months));
  }

  private static Optional<LocalDate> date(String year, String month, String day) {
    if (year.length() != 2 && year.length() != 4 || number(month) < 1 || number(month) > 12) {
      return Optional.empty();
    }
    int century = number(year) < PIVOT ? 2000 : 1900;
    LocalDate first =
        LocalDate.of(number(year) + (year.length() == 2 ? century : 0), number(month), 1);
    return number(day) >= 1 && number(day) <= first.lengthOfMonth()
        ? Optional.of(first.withDayOfMonth(number(day)))
        : Optional.empty();
  }

  private static int number(String digits) {
    return Integer.parseInt(digits);
  }
}
