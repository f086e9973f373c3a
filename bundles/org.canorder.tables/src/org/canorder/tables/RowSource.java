package org.canorder.tables;

import java.util.Optional;
import org.canorder.core.input.InputException;

/** The rows of one file or sheet, in order. */
interface RowSource extends AutoCloseable {
  /** The next row that holds a value. */
  Optional<Row> next() throws InputException;

  @Override
  void close() throws InputException;
}
