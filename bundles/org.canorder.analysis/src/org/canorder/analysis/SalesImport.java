package org.canorder.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.history.HistoryOptions;
import org.canorder.history.HistorySource;
import org.canorder.history.ReadMonitor;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.fit.Fit;
import org.canorder.history.fit.FitDefaults;
import org.canorder.history.fit.FitOptions;
import org.canorder.history.reading.SalesHistory;
import org.canorder.model.inventory.Model;
import org.canorder.report.history.FitSummary;
import org.canorder.report.history.FitTables;
import org.canorder.report.history.HistorySummary;
import org.canorder.tables.Loaded;
import org.canorder.tables.TableKind;
import org.canorder.tables.items.ItemTables;

/**
 * Makes a model from sales, or updates one. The files are read once, and can be fitted again and
 * again.
 */
public final class SalesImport {
  private final SalesHistory history;
  private final HistoryOptions reading;

  /**
   * What a fit needs besides the sales.
   *
   * @param options without an item table, which is read from the next
   * @param items the item table, if there is one
   * @param earlier the model to update; it is copied, not changed
   * @param forgets whether the earlier model's saved defaults are dropped
   */
  public record Request(
      FitOptions options, Optional<ItemTable> items, Optional<Model> earlier, boolean forgets) {}

  /**
   * An item table that is to be joined to the sales.
   *
   * @param rows as they were read
   * @param choices saves how that was done
   */
  public record ItemTable(Loaded<Model> rows, Consumer<Model> choices) {}

  /**
   * A fit in words and tables.
   *
   * @param fit whose model holds the choices that made it
   * @param lines what was read, and what became of it
   * @param summary what was fitted, and what is missing
   * @param tables a row an item
   */
  public record Result(Fit fit, HistorySummary lines, FitSummary summary, FitTables tables) {
    /** What to look at, apart from the warnings on the files. */
    public List<String> remarks() {
      return Stream.of(lines.flags(), tables.patterns().stream().toList(), summary.notes())
          .flatMap(List::stream)
          .toList();
    }
  }

  private SalesImport(SalesHistory history, HistoryOptions reading) {
    this.history = history;
    this.reading = reading;
  }

  /**
   * Reads some files or folders.
   *
   * @param known the model that they are for, whose items help to tell their column
   */
  public static SalesImport read(
      List<Path> files, HistoryOptions reading, Optional<Model> known, ReadMonitor monitor)
      throws InputException {
    return new SalesImport(
        SalesHistory.read(files, reading, known.map(Recall::itemsOf).orElse(Set.of()), monitor),
        reading);
  }

  /** How the files were read. */
  public HistorySource source() {
    return history.source();
  }

  /** The names of the items that were sold. */
  public Set<String> itemNames() {
    return history.itemNames();
  }

  /** Reads an item table, in which any cell may be empty. */
  public ItemTable readItems(TableFile table) throws InputException {
    return new ItemTable(
        ItemTables.readPartial(table.file(), table.options(), itemNames()),
        Remember.edit(TableKind.ITEMS, table, itemNames()));
  }

  /** Cleans the sales, and fits a model to them. */
  public Result fit(Cleaning cleaning, Request request, Locale locale) throws InputException {
    Optional<Model> items = request.items().map(table -> table.rows().value());
    FitOptions given = request.options();
    CleanHistory clean =
        history.clean(cleaning, Stream.concat(items.stream(), request.earlier().stream()).toList());
    Fit fit = Fit.of(clean, given.withItems(items), request.earlier());

    var saved = new SavedChoices(fit.model(), TableKind.SALES);
    FitDefaults defaults =
        request.forgets() ? given.defaults() : given.defaults().over(saved.defaults());
    // Only new items: in the others, an empty cell may be the analyst's doing.
    Set<String> added = Set.copyOf(fit.changed(Fit.Change.ADDED));
    fit.items().values().stream()
        .filter(item -> added.contains(item.getName()))
        .forEach(defaults::fill);
    saved.save(new SalesChoices(reading, cleaning), source(), defaults);
    request.items().ifPresent(table -> table.choices().accept(fit.model()));
    return new Result(
        fit, new HistorySummary(clean, locale), new FitSummary(fit, locale), new FitTables(fit));
  }
}
