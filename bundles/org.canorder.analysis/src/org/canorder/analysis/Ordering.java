package org.canorder.analysis;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.core.run.GroupRun;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.report.Medium;
import org.canorder.report.order.SupplierOrder.Missing;
import org.canorder.report.order.TodaysOrders;
import org.canorder.tables.Loaded;
import org.canorder.tables.stock.StockTables;
import org.canorder.tables.stock.TodaysStock;

/**
 * A day's orders from a stock list.
 *
 * @param stock as it was read
 * @param orders from that stock
 */
public record Ordering(Loaded<TodaysStock> stock, TodaysOrders orders) {
  /**
   * Reads the stock and applies a run's levels to it.
   *
   * @param whole the run, whose items are all known to the stock list
   * @param chosen the part of it to order for
   * @param date whose levels apply, where the run has a plan
   */
  public static Ordering of(
      StoredRun whole,
      StoredRun chosen,
      TableFile table,
      Missing missing,
      LocalDate date,
      Locale locale,
      Medium medium)
      throws InputException {
    List<Group> known = whole.run().groups().stream().map(GroupRun::group).toList();
    Loaded<TodaysStock> stock = StockTables.read(table.file(), table.options(), known);
    return new Ordering(
        stock, new TodaysOrders(chosen, stock.value(), missing, date, locale, medium));
  }
}
