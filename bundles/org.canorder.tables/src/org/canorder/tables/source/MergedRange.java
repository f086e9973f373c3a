package org.canorder.tables.source;

import org.canorder.tables.Row;

/**
 * The first column of cells that are merged into one.
 *
 * @param column from 0
 * @param firstRow which holds the value, from 1
 * @param lastRow the last one that it covers
 */
public record MergedRange(int column, int firstRow, int lastRow) {
  /** Such as B5:B7. */
  public String address() {
    String letters = Row.letters(column);
    return letters + firstRow + ":" + letters + lastRow;
  }
}
