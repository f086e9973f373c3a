package org.canorder.tables.dates;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.OptionNames;

/** Reads the dates of one column, all with day and month in the same order. */
public final class DateColumn {
  /** Times are counted in seconds since 1970. */
  public static final int SECONDS_A_DAY = 86_400;

  /** A zone is passed over: the day that was written is the day of the sale. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(\\d\\d?):([0-5]\\d)(?::([0-5]\\d)(?:[.,]\\d+)?)?\\h?(?:([ap])\\.?m\\.?)?\\h?(?:[a-z]{1,4})?(?:\\h?[+-]\\d\\d(?::?\\d\\d)?)?(?<year>\\h\\d{4})?");

  /** Times that are written 18.30 or T183000. */
  private static final Pattern OTHER_TIME =
      Pattern.compile(
          "(.{8,}) (\\d\\d?)\\.(\\d\\d)(?:\\.(\\d\\d))?|(\\d{8})[T ]?(\\d\\d)(\\d\\d)(\\d\\d)?Z?");

  private static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4})[.,](\\d+)");

  private final Map<String, WrittenDate> known = new HashMap<>();
  private final OptionNames names;
  private Optional<DateOrder> order;
  private String reason = "the chosen order says otherwise";
  private int months = Integer.MAX_VALUE;

  /** A date, and the second of its day. */
  private record Moment(WrittenDate date, int second) {}

  /** A column whose order is stated, or yet to be seen. */
  public DateColumn(Optional<DateOrder> stated, OptionNames names) {
    this.names = names;
    order = stated;
  }

  /** A column that only tells dates from other text. */
  public static DateColumn detecting() {
    return new DateColumn(Optional.empty(), OptionNames.COMMAND_LINE);
  }

  /** The day of a time. */
  public static LocalDate dayOf(long second) {
    return LocalDate.ofEpochDay(Math.floorDiv(second, SECONDS_A_DAY));
  }

  /** Takes an order that is known from elsewhere, unless the column has shown its own. */
  public void assume(Optional<DateOrder> elsewhere) {
    order = order.or(() -> elsewhere);
  }

  /** The order that was stated or shown so far. */
  public Optional<DateOrder> order() {
    return order;
  }

  /** The months in a period, if every date so far named a month or a quarter; otherwise 0. */
  public int months() {
    return months == Integer.MAX_VALUE ? 0 : months;
  }

  /** Takes a date as evidence of the order. */
  public void observe(String text, int row) {
    if (order.isEmpty()) {
      order = moment(text).flatMap(moment -> moment.date().evidence());
      if (order.isPresent()) {
        reason = "row " + row + " has " + text;
      }
    }
  }

  /** Whether a text is a date in any order. */
  public boolean isDate(String text) {
    return moment(text).isPresent();
  }

  /** Whether a text cannot be read before the order is known. */
  public boolean isOpen(String text) {
    return order.isEmpty() && moment(text).filter(moment -> !moment.date().isPlain()).isPresent();
  }

  /**
   * The seconds since 1970.
   *
   * @throws InputException with the cause and the fix, to which the caller adds the place
   */
  public long read(String text) throws InputException {
    Moment moment =
        moment(text)
            .orElseThrow(
                () ->
                    new InputException(
                        Field.quote(text) + " is not a date. Write one such as 2025-03-31."));
    Map<DateOrder, LocalDate> readings = moment.date().readings();
    if (order.isEmpty() && !moment.date().isPlain()) {
      throw new InputException(
          "%s can be read in two ways, and no other date settles it. Choose %s if it is %s, or %s if it is %s."
              .formatted(
                  text,
                  DateOrder.DMY.option(names),
                  readings.get(DateOrder.DMY),
                  DateOrder.MDY.option(names),
                  readings.get(DateOrder.MDY)));
    }
    LocalDate day = readings.get(order.orElse(DateOrder.DMY));
    if (day == null) {
      throw new InputException(
          text
              + " has its parts in another order than the column: "
              + (order.isEmpty()
                  ? "choose " + DateOrder.YMD.option(names) + "."
                  : reason + ". Write all dates in one order."));
    }
    months = Math.min(months, moment.date().months());
    return day.toEpochDay() * SECONDS_A_DAY + moment.second();
  }

  /**
   * The last day of the week, month or quarter that a text names, or else its day. Fails as {@link
   * #read} does.
   */
  public LocalDate lastDay(String text) throws InputException {
    LocalDate first = dayOf(read(text));
    int length = moment(text).orElseThrow().date().months();
    if (length > 0) {
      return first.plusMonths(length).minusDays(1);
    }
    return WrittenDate.isWeek(text) ? first.plusWeeks(1).minusDays(1) : first;
  }

  private Optional<Moment> moment(String text) {
    int colon = text.indexOf(':');
    if (colon < 0) {
      Matcher other = OTHER_TIME.matcher(text);
      if (!known.containsKey(text) && other.matches()) {
        return moment(other.replaceFirst("$1$5 $2$6:$3$7:$4$8").replaceFirst(":$", ""));
      }
      Matcher serial = SERIAL.matcher(text);
      return serial.matches()
          ? at(
              serial.group(1),
              (int)
                  Math.min(
                      SECONDS_A_DAY - 1,
                      Math.round(Double.parseDouble("0." + serial.group(2)) * SECONDS_A_DAY)))
          : at(text, 0);
    }
    int start =
        Math.max(0, colon > 1 && Character.isDigit(text.charAt(colon - 2)) ? colon - 2 : colon - 1);
    Matcher time = TIME.matcher(text).region(start, text.length());
    if (start == 0 || !time.matches() || Integer.parseInt(time.group(1)) > 23) {
      return Optional.empty();
    }
    return at(
        text.substring(0, start - 1).strip() + Objects.toString(time.group("year"), ""),
        secondOfDay(time));
  }

  private static int secondOfDay(Matcher time) {
    int hour = Integer.parseInt(time.group(1));
    if (time.group(4) != null) {
      hour = hour % 12 + ("p".equalsIgnoreCase(time.group(4)) ? 12 : 0);
    }
    return 3600 * hour
        + 60 * Integer.parseInt(time.group(2))
        + Integer.parseInt(Objects.toString(time.group(3), "0"));
  }

  private Optional<Moment> at(String day, int second) {
    WrittenDate date = known.computeIfAbsent(day, text -> WrittenDate.parse(text).orElse(null));
    return date == null ? Optional.empty() : Optional.of(new Moment(date, second));
  }
}
