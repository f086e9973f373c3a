package org.canorder.ui.history;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.history.CleanHistory;
import org.canorder.history.Cleaning;
import org.canorder.history.Fit;
import org.canorder.history.FitOptions;
import org.canorder.history.HistorySource;
import org.canorder.history.SalesHistory;
import org.canorder.model.inventory.Model;
import org.canorder.report.DisplayTable;
import org.canorder.report.history.FitSummary;
import org.canorder.report.history.FitTables;
import org.canorder.report.history.HistorySummary;
import org.canorder.tables.Loaded;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** All that a fit needs but the choices of cleaning, which can be tried one after another. */
final class Fitting {
  private final SalesHistory history;
  private final Loaded<FitOptions> options;
  private final Optional<Model> earlier;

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

  Fitting(SalesHistory history, Loaded<FitOptions> options, Optional<Model> earlier) {
    this.history = history;
    this.options = options;
    this.earlier = earlier;
  }

  HistorySource source() {
    return history.source();
  }

  /** No work for the UI thread. One at a time, so that fits which were given up do not pile up. */
  synchronized Result fit(Cleaning cleaning, IProgressMonitor monitor) throws InputException {
    if (monitor.isCanceled()) {
      throw new OperationCanceledException();
    }
    Locale locale = Wording.locale();
    CleanHistory clean = history.clean(cleaning);
    Fit fit = Fit.of(clean, options.value(), earlier);
    var lines = new HistorySummary(clean, locale);
    var summary = new FitSummary(fit, locale);
    var tables = new FitTables(fit);
    List<String> gaps = summary.gaps();
    return new Result(
        fit.model(),
        lines.reading() + "\n" + summary.headline(),
        wordsFirst(lines.account()),
        tables.busiest(tables.size(), locale),
        gaps.isEmpty(),
        Stream.of(
                gaps,
                clean.warnings(),
                options.warnings(),
                lines.flags(),
                tables.patterns().stream().toList(),
                summary.notes())
            .flatMap(List::stream)
            .map(line -> "• " + Wording.withoutFolder(line, source().file()))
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
