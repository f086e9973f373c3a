package org.canorder.ui.history;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canorder.analysis.SalesImport;
import org.canorder.core.input.InputException;
import org.canorder.history.HistorySource;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.model.inventory.Model;
import org.canorder.plugins.StrategyRegistry;
import org.canorder.report.DisplayTable;
import org.canorder.ui.mapping.FieldNames;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** All that a fit needs but the choices of cleaning, which can be tried one after another. */
final class Fitting {
  private final SalesImport sales;
  private final SalesImport.Request request;

  /**
   * A model, with all that the wizard says about it.
   *
   * @param model not in any editor or file yet
   * @param headline what was read and fitted
   * @param account what became of each line
   * @param items each with its flags
   * @param runnable whether nothing is missing
   * @param findings what is missing, and then what to look at
   */
  record Result(
      Model model,
      String headline,
      DisplayTable account,
      DisplayTable items,
      boolean runnable,
      List<String> findings) {}

  Fitting(SalesImport sales, SalesImport.Request request) {
    this.sales = sales;
    this.request = request;
  }

  HistorySource source() {
    return sales.source();
  }

  /** No work for the UI thread. One at a time, so that fits which were given up do not pile up. */
  synchronized Result fit(Cleaning cleaning, IProgressMonitor monitor) throws InputException {
    if (monitor.isCanceled()) {
      throw new OperationCanceledException();
    }
    Locale locale = FieldNames.locale();
    SalesImport.Result fitted =
        sales.fit(cleaning, request.withOutsideMethods(StrategyRegistry.load().methods()), locale);
    List<String> gaps = fitted.summary().gaps();
    List<String> ofItems =
        request.items().stream()
            .map(SalesImport.ItemTable::rows)
            .flatMap(rows -> Stream.concat(rows.notes().stream(), rows.warnings().stream()))
            .toList();
    return new Result(
        fitted.fit().model(),
        fitted.lines().reading() + "\n" + fitted.summary().headline(),
        wordsFirst(fitted.lines().account()),
        fitted.tables().busiest(fitted.tables().size(), locale),
        gaps.isEmpty(),
        Stream.of(gaps, fitted.fit().history().warnings(), ofItems, fitted.remarks())
            .flatMap(List::stream)
            .map(line -> "• " + FieldNames.withoutFolder(line, source().file()))
            .toList());
  }

  /** A table cannot align its first column to the right. */
  private static DisplayTable wordsFirst(DisplayTable table) {
    return new DisplayTable(
        table.columns().stream()
            .sorted(Comparator.comparing(DisplayTable.Column::numeric))
            .toList());
  }
}
