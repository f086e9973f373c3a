package org.canorder.model.xml;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.canorder.core.Levels;
import org.canorder.core.SalesLines;
import org.canorder.core.result.Estimate;

/** Values as locale-free text, and back without loss. */
public final class ValueText {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][+-]?\\d++)?|Infinity)|NaN");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern PERIOD = Pattern.compile("P[1-9]\\d{0,2}[DMY]");
  private static final double SMALLEST_PLAIN = 1e-9;
  private static final double LARGEST_PLAIN = 1e15;

  private ValueText() {}

  /** The text of any value of an attribute. */
  public static String of(Object value) {
    if (value instanceof Double number) {
      return ofNumber(number);
    }
    if (value instanceof double[] numbers) {
      return ofNumbers(numbers);
    }
    if (value instanceof SalesLines sales) {
      return SalesText.of(sales);
    }
    if (value instanceof Levels levels) {
      return ofNumbers(levels.mustOrder(), levels.canOrder(), levels.orderUpTo())
          + (levels.hasWarningPoint() ? " " + ofNumber(levels.warningPoint()) : "");
    }
    if (value instanceof Estimate estimate) {
      return ofNumbers(estimate.mean(), estimate.low(), estimate.high());
    }
    if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    return value.toString();
  }

  /**
   * The value of a text.
   *
   * @throws IllegalArgumentException whose message says what to write instead
   */
  static Object parse(Class<?> type, String text) {
    if (type == Double.class || type == double.class) {
      return number(text);
    }
    if (type == double[].class) {
      return numbers(text);
    }
    if (type == SalesLines.class) {
      return SalesText.parse(text);
    }
    if (type == Levels.class) {
      return levels(numbers(text));
    }
    if (type == Estimate.class) {
      double[] parts = triple(text);
      return new Estimate(parts[0], parts[1], parts[2]);
    }
    if (type == LocalDate.class) {
      return date(text);
    }
    if (type == Period.class) {
      return period(text);
    }
    if (type == boolean.class) {
      return oneOf(text, true, false);
    }
    if (type.isEnum()) {
      return oneOf(text, (Object[]) type.getEnumConstants());
    }
    return type == Duration.class ? duration(text) : whole(type, text);
  }

  private static String ofNumber(double number) {
    String text = Double.toString(number);
    double size = Math.abs(number);
    if (size >= SMALLEST_PLAIN && size < LARGEST_PLAIN && text.indexOf('E') >= 0) {
      return new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  private static String ofNumbers(double... numbers) {
    return Arrays.stream(numbers).mapToObj(ValueText::ofNumber).collect(Collectors.joining(" "));
  }

  static double number(String text) {
    if (isShortWholeNumber(text)) {
      return Integer.parseInt(text);
    }
    // Java alone would also take "5d" and "0x1p3".
    if (!NUMBER.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "Write numbers with a decimal point and nothing else, such as 1234.5.");
    }
    return Double.parseDouble(text);
  }

  /** Most of millions of sales lines are, and need no pattern. */
  private static boolean isShortWholeNumber(String text) {
    boolean digits = !text.isEmpty() && text.length() < 10;
    for (int at = 0; digits && at < text.length(); at++) {
      digits = text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
    return digits;
  }

  private static double[] numbers(String text) {
    return text.isEmpty()
        ? new double[0]
        : Arrays.stream(SPACES.split(text)).mapToDouble(ValueText::number).toArray();
  }

  private static double[] triple(String text) {
    double[] parts = numbers(text);
    if (parts.length != 3) {
      throw new IllegalArgumentException("Write three numbers with spaces between them.");
    }
    return parts;
  }

  private static Levels levels(double... parts) {
    if (parts.length < 3 || parts.length > 4) {
      throw new IllegalArgumentException(
          "Write three numbers with spaces between them, or four with a warning point.");
    }
    if (!Levels.areValid(parts[0], parts[1], parts[2])) {
      throw new IllegalArgumentException("Write finite levels with s ≤ c ≤ S and s < S.");
    }
    double warning = parts.length == 4 ? parts[3] : parts[0];
    if (warning >= parts[0] && warning <= parts[2]) {
      return new Levels(parts[0], parts[1], parts[2], warning);
    }
    throw new IllegalArgumentException("Write a warning point with s ≤ w ≤ S.");
  }

  private static Object oneOf(String text, Object... choices) {
    for (Object choice : choices) {
      if (of(choice).equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw new IllegalArgumentException(
        Arrays.stream(choices)
            .map(ValueText::of)
            .collect(Collectors.joining(", ", "Write one of: ", ".")));
  }

  private static LocalDate date(String text) {
    String fix = "Write a date such as 2024-01-31.";
    if (!DATE.matcher(text).matches()) {
      throw new IllegalArgumentException(fix);
    }
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(fix, e);
    }
  }

  private static Period period(String text) {
    if (!PERIOD.matcher(text).matches()) {
      throw new IllegalArgumentException("Write days or months, such as P7D, P1M or P3M.");
    }
    return Period.parse(text);
  }

  private static Duration duration(String text) {
    Duration duration;
    try {
      duration = Duration.parse(text);
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException("Write a duration such as PT1.5S.", e);
    }
    if (duration.isNegative() || duration.compareTo(ChronoUnit.CENTURIES.getDuration()) > 0) {
      throw new IllegalArgumentException("Write a duration that a run can take, such as PT1.5S.");
    }
    return duration;
  }

  private static Object whole(Class<?> type, String text) {
    try {
      if (type == int.class || type == Integer.class) {
        return Integer.valueOf(text);
      }
      return Long.valueOf(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("Write a whole number.", e);
    }
  }
}
