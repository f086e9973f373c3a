package org.canorder.tables.source;

import java.util.List;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.tables.Row;

/** The rows of one file or sheet, in order. */
@FunctionalInterface
public interface RowSource extends AutoCloseable {
  /** The next row that holds a value. */
  Optional<Row> next() throws InputException;

  /** The ranges whose first cell is repeated in the rows under it, from the top down. */
  default List<MergedRange> merged() {
    return List.of();
  }

  @Override
  default void close() throws InputException {
    // Rows that are held in memory have nothing to release.
  }
}
