package org.canorder.tables;

import java.nio.file.Path;
import java.util.Locale;
import org.canorder.core.input.InputException;

/** The sizes past which a file is refused. */
public final class TableLimits {
  /** In bytes. */
  public static final long MEGABYTE = 1L << 20;

  /** Bytes in one file. */
  public static final long FILE_BYTES = 2048 * MEGABYTE;

  /** For xls workbooks and web pages, which are held in memory. */
  public static final long HELD_FILE_BYTES = 200 * MEGABYTE;

  /** Bytes that a workbook unpacks to. */
  public static final long UNPACKED_BYTES = 1024 * MEGABYTE;

  /** For the parts of a workbook other than sheets, which are held in memory. */
  public static final long UNPACKED_PART_BYTES = 128 * MEGABYTE;

  /** Sheets pack to a tenth or so; only a made-up file comes near this. */
  public static final int PACKING_RATIO = 200;

  /** Characters in one row. */
  public static final int ROW_CHARACTERS = 1_000_000;

  /** Of a table that is streamed, such as a history. */
  public static final int STREAMED_ROWS = 20_000_000;

  /** Of a table that is held in memory. */
  public static final int HELD_ROWS = 200_000;

  /** Of a plan, which is held too, and has a row for each item and week. */
  public static final int PLAN_ROWS = 1_000_000;

  /** Up to XFD, as in Excel. */
  public static final int SHEET_COLUMNS = 16_384;

  /** Both count the empty cells before a row's last one, which take no room in a workbook. */
  public static final long WORKBOOK_CELLS = 500_000_000;

  /** Of a table that is held in memory. */
  public static final long HELD_CELLS = 20_000_000;

  /** The header is among so many first rows that hold a value. */
  public static final int HEADER_ROWS = 50;

  private TableLimits() {}

  /** The refusal of a file with too many rows. */
  public static InputException tooManyRows(Path file, int limit) {
    return new InputException(
        file
            + " has more than the limit of "
            + grouped(limit)
            + " rows. Split it into several files.");
  }

  /** The refusal of a file with too many cells. */
  public static InputException tooManyCells(Path file, long limit) {
    return new InputException(
        file
            + " has more than the limit of "
            + grouped(limit)
            + " cells, counting empty ones within a row. Delete the columns that are not needed, also any far to the right.");
  }

  /** A count as messages write it: 1,000,000. */
  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
