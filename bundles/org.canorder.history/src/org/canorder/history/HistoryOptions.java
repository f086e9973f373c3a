package org.canorder.history;

import java.util.Optional;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.dates.DateOrder;

/**
 * What the user says about a history's files. Whatever is left out is told from them.
 *
 * @param table how they are written, their columns, and which rows to use
 * @param dateOrder for dates that leave it open; a date that says otherwise is refused
 * @param usualDateOrder that of earlier exports, for a file in which no date settles it
 * @param sign of a sale
 * @param totals what dated lines are totals of
 * @param skipUnreadable whether a line that cannot be read is counted and left out, not refused
 */
public record HistoryOptions(
    ReadOptions table,
    Optional<DateOrder> dateOrder,
    Optional<DateOrder> usualDateOrder,
    Optional<SalesSign> sign,
    Optional<Totals> totals,
    boolean skipUnreadable) {
  /** Tell everything from the file. */
  public static final HistoryOptions DETECT = of(ReadOptions.DETECT);

  /** Says no more than these options do. */
  public static HistoryOptions of(ReadOptions table) {
    return new HistoryOptions(
        table, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), false);
  }

  /** The same with other options for the table. */
  public HistoryOptions withTable(ReadOptions other) {
    return new HistoryOptions(other, dateOrder, usualDateOrder, sign, totals, skipUnreadable);
  }

  /** These, and from the others whatever these leave open. */
  public HistoryOptions over(HistoryOptions others) {
    return new HistoryOptions(
        table.over(others.table),
        dateOrder.or(others::dateOrder),
        usualDateOrder.or(others::usualDateOrder),
        sign.or(others::sign),
        totals.or(others::totals),
        skipUnreadable || others.skipUnreadable);
  }

  /** What messages call the options. */
  public OptionNames names() {
    return table.names();
  }
}
