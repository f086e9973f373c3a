package org.canorder.tables.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.canorder.tables.Field;

/** Turns what any kind of workbook stores in a cell into a field. */
public final class SheetCells {
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  /** Up to here every whole number is exact, and may be a code that rounding would confuse. */
  private static final double EXACT_WHOLE = 0x1p53;

  private static final double MILLISECONDS_A_DAY = 86_400_000;
  private static final LocalDate DAY_ZERO_1900 = LocalDate.of(1899, 12, 30);
  private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);
  private static final int FIRST_YEAR = 1900;
  private static final int DAYS_TO_YEAR_10000 = 2_958_466;

  /** Excel counts a 29 February 1900, which never was. */
  private static final int FALSE_LEAP_DAY = 60;

  private final boolean from1904;
  private final boolean everyDigit;

  /**
   * For one workbook.
   *
   * @param from1904 whether it counts days from 1904 and not from 1900
   * @param everyDigit whether digits past the 15 that a sheet shows are meant, and not noise
   */
  public SheetCells(boolean from1904, boolean everyDigit) {
    this.from1904 = from1904;
    this.everyDigit = everyDigit;
  }

  /** A number, or the date or time of day that its format makes of it. */
  public Field number(double value, CellFormat format) {
    if (!Double.isFinite(value)) {
      return new Field(Field.Kind.ERROR, "#NUM!");
    }
    if (format.dated() && value >= 0 && value < DAYS_TO_YEAR_10000) {
      return dayCount(value);
    }
    String digits = digits(value);
    if (value >= 0 && digits.length() < format.leastDigits() && digits.indexOf('.') < 0) {
      digits = "0".repeat(format.leastDigits() - digits.length()) + digits;
    }
    return new Field(Field.Kind.NUMBER, digits, format.percent());
  }

  /** A number in a workbook's XML. Some programs put text where they have promised a number. */
  public Field number(String written, CellFormat format) {
    String text = written.strip();
    // Java would take the last letter of 12D or 12F for a type.
    if (text.isEmpty() || Character.isLetter(text.charAt(text.length() - 1))) {
      return Field.of(text);
    }
    try {
      return number(Double.parseDouble(text), format);
    } catch (NumberFormatException e) {
      return Field.of(text);
    }
  }

  /** A date in ISO form, on the day that is written, whatever its zone. Anything else is text. */
  public static Field isoDate(String written) {
    String text = written.strip().replace(' ', 'T');
    try {
      LocalDateTime time =
          text.contains("T")
              ? LocalDateTime.parse(text, DateTimeFormatter.ISO_DATE_TIME)
              : LocalDate.parse(text, DateTimeFormatter.ISO_DATE).atStartOfDay();
      return time.getYear() < FIRST_YEAR ? timeOfDay(time) : date(time);
    } catch (DateTimeParseException e) {
      return Field.of(written);
    }
  }

  /** TRUE or FALSE, as text. */
  public static Field truth(boolean value) {
    return Field.of(value ? "TRUE" : "FALSE");
  }

  /** Sets a field of a row, which grows only for a value. */
  public static void put(List<Field> row, int column, Field field) {
    if (!field.isEmpty()) {
      while (row.size() <= column) {
        row.add(Field.EMPTY);
      }
      row.set(column, field);
    }
  }

  private String digits(double value) {
    if (value == Math.rint(value) && Math.abs(value) <= EXACT_WHOLE) {
      return Long.toString((long) value);
    }
    BigDecimal number = BigDecimal.valueOf(value);
    return (everyDigit ? number : number.round(SHOWN_DIGITS)).stripTrailingZeros().toPlainString();
  }

  private Field dayCount(double days) {
    LocalDate zero =
        from1904 ? DAY_ZERO_1904 : DAY_ZERO_1900.plusDays(days < FALSE_LEAP_DAY ? 1 : 0);
    LocalDateTime time =
        zero.atStartOfDay().plus(Math.round(days * MILLISECONDS_A_DAY), ChronoUnit.MILLIS);
    return days < 1 ? timeOfDay(time) : date(time);
  }

  private static Field date(LocalDateTime exact) {
    LocalDateTime time = exact.truncatedTo(ChronoUnit.SECONDS);
    return new Field(
        Field.Kind.DATE,
        time.toLocalTime().equals(LocalTime.MIDNIGHT)
            ? time.toLocalDate().toString()
            : time.toString());
  }

  /** As text, since a time without a day must not pass for a date. */
  private static Field timeOfDay(LocalDateTime time) {
    return Field.of(time.truncatedTo(ChronoUnit.SECONDS).format(DateTimeFormatter.ISO_LOCAL_TIME));
  }
}
