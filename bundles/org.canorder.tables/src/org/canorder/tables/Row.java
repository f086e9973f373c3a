package org.canorder.tables;

import java.util.List;

/**
 * A row as it was read.
 *
 * @param number as a spreadsheet shows it, from 1
 * @param fields from the first column on
 */
public record Row(int number, List<Field> fields) {
  /** The name that a spreadsheet gives a column: A, B and so on. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** The field in a column, counted from 0; empty outside the row. */
  public Field get(int column) {
    return column >= 0 && column < fields.size() ? fields.get(column) : Field.EMPTY;
  }

  /** The number of columns up to the last value. */
  public int width() {
    int width = fields.size();
    while (width > 0 && fields.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
