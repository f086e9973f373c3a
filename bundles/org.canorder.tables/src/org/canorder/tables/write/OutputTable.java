package org.canorder.tables.write;

import java.util.List;

/**
 * A table to be written.
 *
 * @param headers one for each column
 * @param rows each with a cell for each column
 */
public record OutputTable(List<String> headers, List<List<Cell>> rows) {
  /** Refuses a row of another width than the header. */
  public OutputTable {
    headers = List.copyOf(headers);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<Cell> row : rows) {
      if (row.size() != headers.size()) {
        throw new IllegalArgumentException(
            "A row of " + row.size() + " cells under " + headers.size() + " headers");
      }
    }
  }
}
