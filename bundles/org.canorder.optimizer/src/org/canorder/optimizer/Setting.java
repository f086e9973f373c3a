package org.canorder.optimizer;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A declared setting of a strategy.
 *
 * @param <T> the type of its value
 */
public sealed interface Setting<T> {
  /** As typed after {@code --set}: lower case, with hyphens. */
  String name();

  /** A sentence for the analyst. */
  String help();

  /** The value unless another is set. */
  T defaultValue();

  /** The allowed values in words, such as "a whole number from 1 to 100". */
  String range();

  /** The value that a text stands for, if it is an allowed one. */
  Optional<T> parse(String text);

  /** A value as text that {@link #parse} reads back. */
  default String format(T value) {
    return value.toString();
  }

  /** A whole number from min to max. */
  record WholeNumber(String name, String help, Integer defaultValue, int min, int max)
      implements Setting<Integer> {
    @Override
    public String range() {
      return "a whole number from " + min + " to " + max;
    }

    @Override
    public Optional<Integer> parse(String text) {
      return decimal(text)
          .filter(value -> value == Math.rint(value) && value >= min && value <= max)
          .map(Double::intValue);
    }
  }

  /** A number from min to max, which may be written as a percentage. */
  record Decimal(String name, String help, Double defaultValue, double min, double max)
      implements Setting<Double> {
    @Override
    public String range() {
      return "a number from " + format(min) + " to " + format(max);
    }

    @Override
    public Optional<Double> parse(String text) {
      return decimal(text).filter(value -> value >= min && value <= max);
    }

    @Override
    public String format(Double value) {
      return Double.isFinite(value)
          ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
          : value.toString();
    }
  }

  /** On or off. */
  record Toggle(String name, String help, Boolean defaultValue) implements Setting<Boolean> {
    @Override
    public String range() {
      return "true or false";
    }

    @Override
    public Optional<Boolean> parse(String text) {
      return switch (text.strip().toLowerCase(Locale.ROOT)) {
        case "true", "yes", "on" -> Optional.of(true);
        case "false", "no", "off" -> Optional.of(false);
        default -> Optional.empty();
      };
    }
  }

  /** One of a few words. */
  record Choice(String name, String help, String defaultValue, List<String> options)
      implements Setting<String> {
    /** Copies the list. */
    public Choice {
      options = List.copyOf(options);
    }

    @Override
    public String range() {
      return "one of " + String.join(", ", options);
    }

    @Override
    public Optional<String> parse(String text) {
      return options.stream().filter(text.strip()::equalsIgnoreCase).findFirst();
    }
  }

  private static Optional<Double> decimal(String text) {
    String number = text.strip();
    boolean percent = number.endsWith("%");
    try {
      var value =
          new BigDecimal(percent ? number.substring(0, number.length() - 1).strip() : number);
      return Optional.of(value.scaleByPowerOfTen(percent ? -2 : 0).doubleValue());
    } catch (NumberFormatException | ArithmeticException notANumber) {
      return Optional.empty();
    }
  }
}
