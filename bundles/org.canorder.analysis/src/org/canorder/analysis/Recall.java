package org.canorder.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.history.HistoryOptions;
import org.canorder.history.SalesFiles;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.tables.Field;
import org.canorder.tables.Loaded;
import org.canorder.tables.Names;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Role;
import org.canorder.tables.RowFilter;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.RowFilters;
import org.canorder.tables.columns.TablePreview;

/**
 * Completes what the user says about a table from the choices that a model has saved. All of them
 * hold for another export of the same layout; for any other file, only those whose column it has.
 */
public final class Recall {
  private final Model model;
  private final TableKind kind;
  private final TableFile table;
  private final SavedChoices saved;
  private final Set<String> items;
  private final List<String> warnings = new ArrayList<>();
  private boolean sameLayout = true;

  private Recall(Model model, TableKind kind, TableFile table) {
    this.model = model;
    this.kind = kind;
    this.table = table;
    saved = new SavedChoices(model, kind);
    items = itemsOf(model);
  }

  /**
   * The options for a table. A stock list or a table of levels also follows the sales in its item
   * column and its warehouse.
   */
  public static Loaded<TableFile> table(Model model, TableKind kind, TableFile given)
      throws InputException {
    var recall = new Recall(model, kind, given);
    return recall.loaded(new TableFile(given.file(), recall.followingSales(recall.options())));
  }

  /** The choices for a history. Its dates are never recalled. */
  public static Loaded<SalesChoices> sales(Model model, List<Path> files, SalesChoices given)
      throws InputException {
    ReadOptions stated = given.reading().table();
    var recall =
        new Recall(model, TableKind.SALES, new TableFile(SalesFiles.in(files).get(0), stated));
    SalesChoices earlier = recall.saved.sales(stated.names());
    ReadOptions options = recall.options();
    HistoryOptions reading =
        recall.sameLayout ? given.reading().over(earlier.reading()) : given.reading();
    return recall.loaded(
        new SalesChoices(reading.withTable(options), given.cleaning().over(earlier.cleaning())));
  }

  /** The names of a model's items, by which their column in a table is known. */
  public static Set<String> itemsOf(Model model) {
    return Histories.itemsOf(model).stream().map(Column.ITEM::text).collect(Collectors.toSet());
  }

  private <T> Loaded<T> loaded(T value) {
    List<String> typed = saved.typed();
    return new Loaded<>(
        value,
        typed.isEmpty() || !sameLayout
            ? List.of()
            : List.of(
                table.file()
                    + " is read with the choices saved in the model, where no other is given: "
                    + Names.some(typed)
                    + "."),
        warnings);
  }

  private ReadOptions options() throws InputException {
    ReadOptions given = table.options();
    ReadOptions earlier = saved.table(given.names());
    if (saved.layout().isEmpty() || isLaidOutAsSaved(given.over(earlier))) {
      return given.over(earlier);
    }
    sameLayout = false;
    ColumnMap columns = preview(given).columns();
    Map<Role, String> roles = new HashMap<>(earlier.columns());
    roles.values().removeIf(header -> columns.headers().find(header).isEmpty());
    Map<Boolean, List<RowFilter>> byFit =
        earlier.filters().stream()
            .collect(
                Collectors.partitioningBy(
                    filter -> RowFilters.columnOf(filter, kind, columns) != ColumnMap.NONE));
    if (!saved.typed().isEmpty()) {
      warnings.add(
          "%s is laid out otherwise than the file for which the model's choices were saved, so only those hold whose column it has.%s"
              .formatted(
                  table.file(),
                  byFit.get(false).stream()
                      .map(filter -> " Its rows are not limited to " + filter.written() + ".")
                      .collect(Collectors.joining())));
    }
    return given.over(
        ReadOptions.detecting(given.names()).withColumns(roles).withFilters(byFit.get(true)));
  }

  private boolean isLaidOutAsSaved(ReadOptions options) {
    try {
      ColumnMap columns = preview(options).columns();
      Map<Role, String> layout = saved.layout();
      layout.remove(Role.LOCATION);
      return Stream.concat(
                  layout.values().stream(),
                  saved.table(options.names()).columns().values().stream())
              .allMatch(header -> header.isEmpty() || columns.headers().find(header).isPresent())
          && options.filters().stream()
              .allMatch(
                  filter ->
                      table.options().filters().contains(filter)
                          || RowFilters.columnOf(filter, kind, columns) != ColumnMap.NONE);
    } catch (InputException otherwise) {
      return false;
    }
  }

  private ReadOptions followingSales(ReadOptions options) throws InputException {
    var ofSales = new SavedChoices(model, TableKind.SALES);
    ReadOptions sales = ofSales.table(options.names());
    String item = sales.columns().getOrDefault(Role.ITEM, "");
    List<RowFilter> filters =
        kind == TableKind.ITEMS || !options.filters().isEmpty() ? List.of() : sales.filters();
    if (item.isEmpty() && filters.isEmpty()) {
      return options;
    }
    ReadOptions withItem =
        options.over(ReadOptions.detecting(options.names()).withColumns(Map.of(Role.ITEM, item)));
    ReadOptions chosen =
        !item.isEmpty() && preview(withItem).columns().has(Role.ITEM) ? withItem : options;
    TablePreview preview = preview(chosen);
    String warehouse = ofSales.layout().getOrDefault(Role.LOCATION, "");
    return filters.isEmpty()
        ? chosen
        : chosen.withFilters(
            filters.stream()
                .flatMap(filter -> carried(filter, warehouse, preview).stream())
                .toList());
  }

  /**
   * A filter of the sales holds for the column of that name, or of warehouses, if that has its
   * values.
   */
  private Optional<RowFilter> carried(RowFilter filter, String warehouse, TablePreview preview) {
    ColumnMap columns = preview.columns();
    boolean ofWarehouse =
        Stream.of(warehouse, Role.LOCATION.id())
            .map(Names::key)
            .anyMatch(Names.key(filter.header())::equals);
    int column =
        columns
            .headers()
            .find(filter.header())
            .orElse(ofWarehouse ? columns.of(Role.LOCATION) : ColumnMap.NONE);
    if (column == ColumnMap.NONE || !ofWarehouse && !filter.keeps()) {
      return Optional.empty();
    }
    String label = columns.headers().labels().get(column);
    List<String> values = preview.valuesOf(column);
    if (values.stream().map(Names::caseless).anyMatch(filter.accepted()::contains)) {
      return Optional.of(new RowFilter(label, filter.keeps(), filter.values()));
    }
    if (ofWarehouse && filter.keeps() && !values.isEmpty()) {
      warnings.add(
          "%s: the model's sales are those of %s, but %s holds %s. All rows are used; choose some with %s."
              .formatted(
                  table.file(),
                  filter.values(),
                  Field.quote(label),
                  Names.some(values),
                  table.options().names().of(UserOption.WHERE, label + "=" + values.get(0))));
    }
    return Optional.empty();
  }

  private TablePreview preview(ReadOptions options) throws InputException {
    return TablePreview.of(table.file(), kind, options, items);
  }
}
