package org.canorder.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import org.canorder.core.input.InputException;
import org.canorder.model.values.Column;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.WrittenNumber;

/**
 * What a column is set to at one point of a sweep.
 *
 * @param text as it was typed
 * @param number the value, or if it is relative, the factor on today's value
 * @param relative whether it depends on today's value
 */
public record Step(String text, double number, boolean relative) {
  /** Few enough digits that 10 and a tenth more is 11, and stays a whole number. */
  private static final MathContext DIGITS = new MathContext(15);

  /**
   * Reads a step. A signed percentage is a change. An unsigned one is a value if the column holds
   * shares, and otherwise that share of today's value. A number with a minus sign is a value if the
   * column allows it.
   */
  static Step parse(String typed, Column column, DecimalMark mark) throws InputException {
    String text = typed.strip();
    String place = column.header() + ": '" + text + "' ";
    WrittenNumber written =
        WrittenNumber.typed(text, mark)
            .orElseThrow(
                () ->
                    new InputException(
                        place + "is not a number. Write a value, or a change such as -20%."));
    boolean signed = written.value() < 0 || text.matches(".*(?<![eE])[-+−–].*");
    if (!written.percent() && written.value() < 0 && column.allowsNegative()) {
      return new Step(text, written.value(), false);
    }
    if (signed && !written.percent()) {
      throw new InputException(
          place + "has a sign but no %. Write a value without a sign, or a change such as +10%.");
    }
    return signed
        ? new Step(text, rounded(BigDecimal.valueOf(written.value()).add(BigDecimal.ONE)), true)
        : new Step(text, written.value(), written.percent() && column.kind() != Column.Kind.SHARE);
  }

  /** The value that takes the place of today's. */
  double appliedTo(double today) {
    return relative
        ? rounded(BigDecimal.valueOf(today).multiply(BigDecimal.valueOf(number)))
        : number;
  }

  private static double rounded(BigDecimal value) {
    return value.round(DIGITS).doubleValue();
  }
}
