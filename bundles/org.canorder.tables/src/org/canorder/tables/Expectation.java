package org.canorder.tables;

import java.util.List;

/** What a table is expected to have, by which its delimiter, sheet and header row are told. */
@FunctionalInterface
public interface Expectation {
  /** Whether a text is one of the headers. */
  boolean isColumn(String text);

  /** Whether a header, with some rows under it, has all the columns that are needed. */
  default boolean isMetBy(Row header, List<Row> rows) {
    return false;
  }
}
