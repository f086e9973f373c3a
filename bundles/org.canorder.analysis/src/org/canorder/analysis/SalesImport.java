package org.canorder.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.forecast.group.InstalledMethod;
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
import org.canorder.model.values.Adjustments;
import org.canorder.model.values.Histories;
import org.canorder.report.history.FitForecast;
import org.canorder.report.history.FitSummary;
import org.canorder.report.history.FitTables;
import org.canorder.report.history.HistorySummary;
import org.canorder.report.model.AdjustmentWords;
import org.canorder.tables.Loaded;
import org.canorder.tables.TableKind;
import org.canorder.tables.adjustments.AdjustmentMerge;
import org.canorder.tables.items.ItemTables;
import org.eclipse.emf.ecore.util.EcoreUtil;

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
   * @param adjustments a table of them, to be put into the model
   * @param forgetsAdjustments whether those of the earlier model are dropped first
   * @param outsideMethods of forecasting, to be blended with the built-in ones
   */
  public record Request(
      FitOptions options,
      Optional<ItemTable> items,
      Optional<Model> earlier,
      boolean forgets,
      Optional<TableFile> adjustments,
      boolean forgetsAdjustments,
      List<InstalledMethod> outsideMethods) {
    /** One that leaves the adjustments as they are, and uses the built-in methods. */
    public Request(
        FitOptions options, Optional<ItemTable> items, Optional<Model> earlier, boolean forgets) {
      this(options, items, earlier, forgets, Optional.empty(), false, List.of());
    }

    /** The same with other forecasting methods from outside. */
    public Request withOutsideMethods(List<InstalledMethod> others) {
      return new Request(options, items, earlier, forgets, adjustments, forgetsAdjustments, others);
    }
  }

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
   * @param outlook how good the forecast is, and what the model's adjustments are
   * @param adjusted what became of a table of adjustments, with its notes and warnings
   * @param warnings on the forecast, and on adjustments that it does not use
   */
  public record Result(
      Fit fit,
      HistorySummary lines,
      FitSummary summary,
      FitTables tables,
      List<String> outlook,
      Optional<Loaded<AdjustmentMerge>> adjusted,
      List<String> warnings) {
    /** What to look at, apart from the warnings. */
    public List<String> remarks() {
      return Stream.of(
              outlook,
              lines.flags(fit.model()),
              tables.patterns().stream().toList(),
              summary.notes())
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
        SalesHistory.read(
            files,
            reading,
            known.map(Recall::itemsOf).orElse(Set.of()),
            known.filter(Histories::isForecast).map(Model::getHistoryPeriod),
            monitor),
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

  /** Cleans the sales, adds them to any that a forecast model keeps, and fits a model to them. */
  public Result fit(Cleaning cleaning, Request request, Locale locale) throws InputException {
    Optional<Model> items = request.items().map(table -> table.rows().value());
    FitOptions given = request.options();
    List<Model> models = Stream.concat(items.stream(), request.earlier().stream()).toList();
    CleanHistory clean =
        request.earlier().isEmpty()
            ? history.clean(cleaning, models)
            : history.continuing(request.earlier().get(), cleaning, models);
    Fit fit = Fit.of(clean, given.withItems(items), request.earlier());

    var saved = new SavedChoices(fit.model(), TableKind.SALES);
    FitDefaults defaults =
        request.forgets() ? given.defaults() : given.defaults().over(saved.defaults());
    // Only new items: in the others, an empty cell may be the analyst's doing.
    Set<String> added = Set.copyOf(fit.changed(Fit.Change.ADDED));
    Histories.itemsOf(fit.model()).stream()
        .filter(item -> added.contains(item.getName()))
        .forEach(defaults::fill);
    saved.save(new SalesChoices(reading, cleaning), source(), defaults);
    request.items().ifPresent(table -> table.choices().accept(fit.model()));
    return result(fit, request, locale);
  }

  private Result result(Fit fit, Request request, Locale locale) throws InputException {
    Model model = fit.model();
    if (request.forgetsAdjustments()) {
      EcoreUtil.removeAll(Adjustments.in(model));
    }
    Optional<Loaded<AdjustmentMerge>> adjusted =
        request.adjustments().isEmpty()
            ? Optional.empty()
            : Optional.of(
                AdjustmentTransfer.into(model, request.adjustments().get(), reading.dateOrder()));
    var forecast = new FitForecast(model, request.outsideMethods());
    return new Result(
        fit,
        new HistorySummary(fit.history(), locale),
        new FitSummary(fit, locale),
        new FitTables(fit, forecast),
        Stream.concat(
                forecast.sentences(locale).stream(),
                adjusted
                    .map(read -> AdjustmentWords.of(read.value(), locale))
                    .or(() -> AdjustmentWords.kept(model, locale))
                    .stream())
            .toList(),
        adjusted,
        Stream.concat(forecast.warnings().stream(), AdjustmentWords.unused(model).stream())
            .toList());
  }
}
