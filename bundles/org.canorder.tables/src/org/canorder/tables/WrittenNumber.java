package org.canorder.tables;

import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A number as people write it: 1.234,50 €, $1,234.50, 1 234, 95%, %95, (12) or 1.2E+3.
 *
 * @param value with a percentage divided by 100
 * @param percent whether it had a percent sign
 * @param currency its currency sign or code, or empty
 */
public record WrittenNumber(double value, boolean percent, String currency) {
  private static final int LONGEST = 400;
  private static final int EXACT_DIGITS = 15;
  private static final String UNIT =
      "(%|[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|TL|[Kk]r\\.?|Fr\\.?|zł|Kč|Ft|lei)?";
  private static final Pattern SHAPE =
      Pattern.compile(
          "([+-])? ?"
              + UNIT
              + " ?([+-])?([.,]?\\d(?:[\\d.,' ]*[\\d.,])?)(?:[eE]([+-]?\\d{1,3}))? ?"
              + UNIT
              + "(-)?");
  private static final Pattern WITH_POINT = digits("\\.", ",");
  private static final Pattern WITH_COMMA = digits(",", "\\.");
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");
  private static final Set<String> CODES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toUnmodifiableSet());

  /** The finite number that a text spells with this decimal mark, if it spells one. */
  public static Optional<WrittenNumber> parse(String text, DecimalMark mark) {
    if (isPlain(text, mark)) {
      return Optional.of(
          new WrittenNumber(Double.parseDouble(text.replace(',', '.')) + 0.0, false, ""));
    }
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    String tidy =
        BLANKS
            .matcher(narrowed(text))
            .replaceAll(" ")
            .strip()
            .replace('−', '-')
            .replace('–', '-')
            .replace('’', '\'');
    boolean bracketed = tidy.startsWith("(") && tidy.endsWith(")");
    Matcher parts = SHAPE.matcher(bracketed ? "-" + tidy.substring(1, tidy.length() - 1) : tidy);
    return parts.matches() ? of(parts, mark) : Optional.empty();
  }

  /**
   * A number that a user typed. The mark of their locale decides what 1.234 is, and the other mark
   * serves where it cannot be mistaken, as in 0.95.
   */
  public static Optional<WrittenNumber> typed(String text, DecimalMark usual) {
    return parse(text, usual).or(() -> parse(text, usual.other()));
  }

  private static Optional<WrittenNumber> of(Matcher parts, DecimalMark mark) {
    List<String> signs = present(parts, 1, 3, 7);
    List<String> units = present(parts, 2, 6);
    String unit = String.join("", units);
    Matcher digits = (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(parts.group(4));
    if (signs.size() > 1
        || units.size() > 1
        || unit.matches("[A-Z]{3}") && !CODES.contains(unit)
        || !digits.matches()) {
      return Optional.empty();
    }
    boolean percent = "%".equals(unit);
    int exponent = Integer.parseInt(Objects.toString(parts.group(5), "0")) - (percent ? 2 : 0);
    // Shifting the exponent keeps 99.9% equal to 0.999, which dividing by 100 does not.
    double value =
        Double.parseDouble(
            String.join("", signs)
                + digits.group("whole").replaceAll("\\D", "")
                + "."
                + Objects.toString(digits.group("fraction"), "")
                + "e"
                + exponent);
    return Double.isFinite(value)
        ? Optional.of(new WrittenNumber(value + 0.0, percent, percent ? "" : unit))
        : Optional.empty();
  }

  /** East Asian keyboards type full-width digits and signs, a fixed distance from ASCII's. */
  private static String narrowed(String text) {
    char[] letters = text.toCharArray();
    for (int at = 0; at < letters.length; at++) {
      if (letters[at] >= '！' && letters[at] <= '～') {
        letters[at] -= '！' - '!';
      }
    }
    return new String(letters);
  }

  private static List<String> present(Matcher parts, int... groups) {
    return Arrays.stream(groups).mapToObj(parts::group).filter(Objects::nonNull).toList();
  }

  /** Groups of three, or the Indian 12,34,567, all parted by the same sign. */
  private static Pattern digits(String decimal, String grouping) {
    String by = "(?<by>[" + grouping + "' ])";
    return Pattern.compile(
        "(?<whole>\\d*|[1-9]\\d{0,2}"
            + by
            + "(?:(?:\\d{3}\\k<by>)*|(?:\\d{2}(?=,)\\k<by>)+)\\d{3})(?:"
            + decimal
            + "(?<fraction>\\d*))?");
  }

  /** Most cells of a long file are like -12.5, and need none of the patterns. */
  private static boolean isPlain(String text, DecimalMark mark) {
    int first = text.startsWith("-") ? 1 : 0;
    int decimal = text.indexOf(mark == DecimalMark.POINT ? '.' : ',');
    for (int at = first; at < text.length(); at++) {
      if (at != decimal && (text.charAt(at) < '0' || text.charAt(at) > '9')) {
        return false;
      }
    }
    int digits = text.length() - first - (decimal < 0 ? 0 : 1);
    return digits > 0 && digits <= EXACT_DIGITS;
  }
}
