package org.canorder.history;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.canorder.core.input.InputException;
import org.canorder.tables.TableReader;

/** The lines of a file, before any cleaning. It can be cleaned again and again, in other ways. */
public final class SalesHistory {
  /** The longest history. */
  public static final int MOST_YEARS = 20;

  private final HistorySource source;
  private final Map<ItemKey, RawLines> items;
  private final Map<Fate, Long> unused;

  SalesHistory(HistorySource source, Map<ItemKey, RawLines> items, Map<Fate, Long> unused) {
    this.source = source;
    this.items = items;
    this.unused = unused;
  }

  /** Reads sales lines, or a table with an item a row and a period a column, from CSV or xlsx. */
  public static SalesHistory read(Path file, HistoryOptions options, ReadMonitor monitor)
      throws InputException {
    try (TableReader table = options.open(file)) {
      return new HistoryReader(file, options, table).read(monitor);
    }
  }

  /** How the file was read. */
  public HistorySource source() {
    return source;
  }

  /** Decides of every line whether it was demand. */
  public CleanHistory clean(Cleaning cleaning) throws InputException {
    return new Cleaner(source, cleaning).clean(items, unused);
  }

  static LocalDate dayOf(long second) {
    return LocalDate.ofEpochDay(Math.floorDiv(second, DateColumn.SECONDS_A_DAY));
  }
}
