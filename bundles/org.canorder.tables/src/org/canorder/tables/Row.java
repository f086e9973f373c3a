package org.canorder.tables;

import java.util.List;

/**
 * A row as it was read.
 *
 * @param number as a spreadsheet shows it, from 1
 * @param fields from the first column on
 */
public record Row(int number, List<Field> fields) {
  /** The field in a column, counted from 0; empty past the end of the row. */
  public Field get(int column) {
    return column < fields.size() ? fields.get(column) : Field.EMPTY;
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
