package org.canorder.tables.read;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.Field;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.UserOption;
import org.canorder.tables.WrittenNumber;
import org.canorder.tables.write.Cell;

/**
 * Settles the decimal mark of a table. Show it every field of the number columns, then read them: a
 * single 13.12 or 0,5 tells what 1.234 means everywhere.
 */
public final class NumberStyle {
  private final Optional<DecimalMark> stated;
  private final OptionNames names;
  private final boolean commaSeparated;
  private final int[] votes = new int[DecimalMark.values().length];
  private final Map<DecimalMark, String> witnesses = new EnumMap<>(DecimalMark.class);

  /** A style for a table with this delimiter, if it has one. A stated mark overrules evidence. */
  public NumberStyle(ReadOptions options, Optional<Character> delimiter) {
    stated = options.decimal();
    names = options.names();
    commaSeparated = delimiter.equals(Optional.of(','));
  }

  /** Takes a field of a number column as evidence. */
  public void observe(Field field) {
    String text = field.text();
    if (field.kind() != Field.Kind.TEXT || text.chars().allMatch(Character::isDigit)) {
      return;
    }
    boolean point = WrittenNumber.parse(text, DecimalMark.POINT).isPresent();
    if (point != WrittenNumber.parse(text, DecimalMark.COMMA).isPresent()) {
      DecimalMark mark = point ? DecimalMark.POINT : DecimalMark.COMMA;
      votes[mark.ordinal()]++;
      witnesses.putIfAbsent(mark, text);
    }
  }

  /** The mark that the user stated or most of the evidence shows, if any. */
  public Optional<DecimalMark> mark() {
    if (stated.isPresent() || witnesses.isEmpty()) {
      return stated;
    }
    return Optional.of(
        votes[DecimalMark.COMMA.ordinal()] > votes[DecimalMark.POINT.ordinal()]
            ? DecimalMark.COMMA
            : DecimalMark.POINT);
  }

  /**
   * The number in a field.
   *
   * @throws InputException with the cause and the fix, to which the caller adds the place
   */
  public WrittenNumber read(Field field) throws InputException {
    String text = field.text();
    return switch (field.kind()) {
      case NUMBER -> new WrittenNumber(Double.parseDouble(text), false, "");
      case TEXT -> spelt(text);
      case EMPTY -> throw new InputException("the cell is empty. Enter a number.");
      case DATE ->
          throw new InputException(
              "the cell holds the date "
                  + text
                  + ". Format it as a number, and type the number again.");
      case ERROR -> throw new InputException(failedFormula(text));
    };
  }

  /** The cause and the fix for a cell that holds an error. */
  public static String failedFormula(String text) {
    return text.startsWith("=")
        ? "the formula "
            + Field.quote(text)
            + " has no saved result. Open the workbook in a spreadsheet and save it."
        : "the cell holds the error " + text + ". Mend its formula, or type the value.";
  }

  private String option(DecimalMark mark) {
    return names.of(UserOption.DECIMAL, mark.word());
  }

  private WrittenNumber spelt(String text) throws InputException {
    Optional<DecimalMark> settled = mark();
    DecimalMark mark = settled.orElse(DecimalMark.POINT);
    Optional<WrittenNumber> number = WrittenNumber.parse(text, mark);
    if (number.isPresent() && (settled.isPresent() || commaSeparated && text.indexOf(',') < 0)) {
      return number.get();
    }
    Optional<WrittenNumber> other = WrittenNumber.parse(text, mark.other());
    if (other.isEmpty()) {
      return number.orElseThrow(
          () ->
              new InputException(
                  Field.quote(text)
                      + " is not a number. Write one such as 1250 or "
                      + (mark == DecimalMark.POINT ? "12.5." : "12,5.")));
    }
    if (number.equals(other) || number.isEmpty() && settled.isEmpty()) {
      return other.get();
    }
    if (number.isPresent()) {
      throw new InputException(
          "%s can be read in two ways. Choose %s if it is %s, or %s if it is %s."
              .formatted(
                  Field.quote(text),
                  option(DecimalMark.POINT),
                  Cell.number(number.get().value()).plain(),
                  option(DecimalMark.COMMA),
                  Cell.number(other.get().value()).plain()));
    }
    String reason =
        stated.isPresent()
            ? "you chose " + option(mark)
            : "the table also has " + Field.quote(witnesses.get(mark));
    throw new InputException(
        "%s is a number only with a decimal %s, but %s. Write every number with the same decimal mark."
            .formatted(Field.quote(text), mark.other().word(), reason));
  }
}
