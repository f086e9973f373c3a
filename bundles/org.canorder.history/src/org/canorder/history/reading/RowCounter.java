package org.canorder.history.reading;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.canorder.core.input.InputException;
import org.canorder.history.ReadMonitor;
import org.canorder.history.SalesFiles;
import org.canorder.model.values.ModelLimits;
import org.canorder.tables.Names;
import org.canorder.tables.OptionNames;
import org.canorder.tables.UserOption;

/** Counts the rows of all files of a history, to report progress and to hold the limits. */
final class RowCounter {
  private static final int ROWS_A_REPORT = 4096;

  private final ReadMonitor monitor;
  private final OptionNames names;
  private int rows;

  RowCounter(ReadMonitor monitor, OptionNames names) {
    this.monitor = monitor;
    this.names = names;
  }

  /** Takes one more row of a file, which has shown so many items. */
  void count(Path file, int items) throws InputException {
    rows++;
    if (rows % ROWS_A_REPORT == 0 && !monitor.goOnAfter(rows)) {
      throw new CancellationException();
    }
    if (rows > org.canorder.tables.TableLimits.STREAMED_ROWS) {
      throw SalesFiles.pastTheLimit(file);
    }
    checkItems(file, items);
  }

  void checkItems(Path file, int items) throws InputException {
    if (items > ModelLimits.ITEMS_A_MODEL) {
      throw new InputException(
          "%s has more than the limit of %s. Split it, or name the right column with %s."
              .formatted(
                  file,
                  Names.count(ModelLimits.ITEMS_A_MODEL, "item"),
                  names.of(UserOption.COLUMN, "item=HEADER")));
    }
  }
}
