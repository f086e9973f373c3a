package org.canorder.ui.model.editing;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.model.values.ChoiceWords;
import org.canorder.model.values.Column;
import org.canorder.model.values.ModelLimits;
import org.canorder.report.Numbers;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.Field;
import org.canorder.tables.WrittenNumber;

/** The values of cells as the user types and reads them. */
public final class CellText {
  private static final int QUOTED_LENGTH = 40;

  private final Numbers numbers;
  private final DecimalMark mark;

  /** Uses the separators of a locale. */
  public CellText(Locale locale) {
    numbers = new Numbers(locale);
    mark = DecimalMark.of(locale);
  }

  /** Uses the user's separators. */
  public CellText() {
    this(Locale.getDefault(Locale.Category.FORMAT));
  }

  /** The number formats of the same locale. */
  public Numbers numbers() {
    return numbers;
  }

  /** A value with every digit and no grouping, to be edited or copied. */
  public String exact(Column.Kind kind, Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      boolean share = kind == Column.Kind.SHARE;
      String digits =
          BigDecimal.valueOf(number)
              .movePointRight(share ? 2 : 0)
              .stripTrailingZeros()
              .toPlainString();
      return (mark == DecimalMark.COMMA ? digits.replace('.', ',') : digits) + (share ? "%" : "");
    }
    return value instanceof Enum<?> choice ? ChoiceWords.wordFor(choice) : value.toString();
  }

  /** A value to be read, with at least so many decimals if it is a number. */
  public String shown(Column.Kind kind, Object value, int leastDecimals) {
    if (value instanceof Double number && Math.abs(number) <= ModelLimits.LARGEST) {
      int decimals = Math.max(leastDecimals, decimalsIn(kind, number));
      return kind == Column.Kind.SHARE
          ? numbers.percent(number, decimals)
          : numbers.fixed(number, decimals);
    }
    return exact(kind, value).replace('\n', ' ');
  }

  /** The decimals that show a number of this kind in full. */
  public static int decimalsIn(Column.Kind kind, double number) {
    return Math.abs(number) <= ModelLimits.LARGEST
        ? Numbers.decimalsIn(kind == Column.Kind.SHARE ? 100 * number : number)
        : 0;
  }

  /**
   * The value of text that was typed into a column; empty for an empty cell.
   *
   * @throws InputException with the cause and the fix
   */
  public Optional<Object> read(Column column, String typed) throws InputException {
    String text = Field.of(typed).text();
    if (column.kind() != Column.Kind.CHOICE || text.isEmpty()) {
      return read(column.kind(), typed);
    }
    ChoiceWords words = column.words().orElseThrow();
    return Optional.of(
        words
            .parse(text)
            .orElseThrow(() -> new InputException(words.refusal(quote(text)) + " " + words.fix())));
  }

  /**
   * The number or text that was typed; empty for an empty field. Only its column can read a choice.
   *
   * @throws InputException with the cause and the fix
   */
  public Optional<Object> read(Column.Kind kind, String typed) throws InputException {
    String text = Field.of(typed).text();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        switch (kind) {
          case TEXT, CHOICE -> text;
          case NUMBER, MONEY, SHARE ->
              valueOf(
                  kind,
                  text,
                  WrittenNumber.typed(text, mark)
                      .orElseThrow(
                          () ->
                              new InputException(
                                  quote(text)
                                      + " is not a number. Write one such as "
                                      + exact(kind, kind == Column.Kind.SHARE ? 0.975 : 12.5)
                                      + ".")));
        });
  }

  /** The value of a number, unless its percent or currency sign shows that it is misplaced. */
  public static double valueOf(Column.Kind kind, String text, WrittenNumber number)
      throws InputException {
    if (number.percent() && kind != Column.Kind.SHARE) {
      throw new InputException(
          quote(text) + " is a percentage, which does not belong here. Write a plain number.");
    }
    if (!number.currency().isEmpty() && kind != Column.Kind.MONEY) {
      throw new InputException(
          quote(text) + " is a sum of money, which does not belong here. Write a plain number.");
    }
    return number.value();
  }

  /** A user's text, short enough for a message. */
  public static String quote(String text) {
    return '"'
        + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "…" : text)
        + '"';
  }
}
