package org.canorder.tables.write;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/** A cell of an {@link OutputTable}. */
public sealed interface Cell {
  /** No value. */
  Cell EMPTY = new Empty();

  /** A text cell, or an empty one for empty text. */
  static Cell text(String value) {
    return value.isEmpty() ? EMPTY : new Text(value);
  }

  /** A number cell, or an empty one for a figure that is not finite. */
  static Cell number(double value) {
    return Double.isFinite(value) ? new Number(value) : EMPTY;
  }

  /** A number cell, or an empty one for a figure that is absent. */
  static Cell number(OptionalDouble value) {
    return number(value.orElse(Double.NaN));
  }

  /** The content as plain text. */
  String plain();

  /** Text, which stays text whatever it looks like. */
  record Text(String value) implements Cell {
    @Override
    public String plain() {
      return value;
    }
  }

  /** A finite number. */
  record Number(double value) implements Cell {
    /** Refuses what no spreadsheet can hold. */
    public Number {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("A number cell cannot hold " + value);
      }
    }

    /** Digits that read back as the same number, with a decimal point and no exponent. */
    @Override
    public String plain() {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
  }

  /** No value. */
  record Empty() implements Cell {
    @Override
    public String plain() {
      return "";
    }
  }
}
