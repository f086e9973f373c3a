package org.canorder.optimizer;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * A declared setting of a strategy. Keep it in a constant, list it in {@link Strategy#settings} and
 * read it with {@link StrategyContext#get}. Later versions may add kinds.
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

  /**
   * A whole number within bounds.
   *
   * @param name as typed after {@code --set}: small letters, digits and hyphens
   * @param help a sentence for the analyst
   * @param defaultValue within the bounds
   * @param min the least allowed
   * @param max the most allowed
   */
  record WholeNumber(String name, String help, Integer defaultValue, int min, int max)
      implements Setting<Integer> {
    /** Refuses a name that could not be typed. */
    public WholeNumber {
      requireUsable(name, help);
    }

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

  /**
   * A number within bounds, which the analyst may write as a percentage: 80% is 0.8.
   *
   * @param name as typed after {@code --set}: small letters, digits and hyphens
   * @param help a sentence for the analyst
   * @param defaultValue within the bounds
   * @param min the least allowed
   * @param max the most allowed
   */
  record Decimal(String name, String help, Double defaultValue, double min, double max)
      implements Setting<Double> {
    /** Refuses a name that could not be typed. */
    public Decimal {
      requireUsable(name, help);
    }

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

  /**
   * On or off.
   *
   * @param name as typed after {@code --set}: small letters, digits and hyphens
   * @param help a sentence for the analyst
   * @param defaultValue true for on
   */
  record Toggle(String name, String help, Boolean defaultValue) implements Setting<Boolean> {
    /** Refuses a name that could not be typed. */
    public Toggle {
      requireUsable(name, help);
    }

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

  /**
   * One of a few words.
   *
   * @param name as typed after {@code --set}: small letters, digits and hyphens
   * @param help a sentence for the analyst
   * @param defaultValue one of the options
   * @param options in the order in which they are offered
   */
  record Choice(String name, String help, String defaultValue, List<String> options)
      implements Setting<String> {
    /** Copies the list, and refuses a name that could not be typed. */
    public Choice {
      requireUsable(name, help);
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

  private static void requireUsable(String name, String help) {
    Objects.requireNonNull(help, "a setting needs a help text");
    if (!name.matches("[a-z0-9]+(-[a-z0-9]+)*")) {
      throw new IllegalArgumentException(
          "the name of its setting '"
              + name
              + "' must be made of small letters, digits and hyphens");
    }
  }
}
