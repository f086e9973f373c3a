package org.canorder.tables.items;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.canorder.core.SizeDistribution;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Adjustments;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.tables.Loaded;
import org.canorder.tables.Names;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.columns.HeldTable;
import org.canorder.tables.write.Cell;
import org.canorder.tables.write.OutputTable;
import org.canorder.tables.write.TableWriter;

/** Reads and writes a model as a table with a row for each item. */
public final class ItemTables {
  /** The group of a table that names none. Random streams derive from it, so it is fixed. */
  public static final String ONLY_GROUP = "All items";

  /**
   * A table as far as it could be read.
   *
   * @param model with the cells that could not be read left empty
   * @param faults what {@link ItemTables#read} would refuse
   * @param notes on how it was understood
   * @param warnings what it would warn of
   */
  public record Preview(
      Model model, List<String> faults, List<String> notes, List<String> warnings) {
    /**
     * The model, unless the table has a fault.
     *
     * @throws InputException with every fault, by row and column
     */
    public Loaded<Model> accept() throws InputException {
      if (!faults.isEmpty()) {
        throw new InputException(faults);
      }
      return new Loaded<>(model, notes, warnings);
    }
  }

  private ItemTables() {}

  /**
   * The model in a CSV file or a workbook.
   *
   * @throws InputException with every fault of the table, by row and column
   */
  public static Loaded<Model> read(Path file, ReadOptions options) throws InputException {
    return preview(file, options).accept();
  }

  /**
   * Like {@link #read}, for a table that is to be joined to sales: any cell may be empty.
   *
   * @param knownItems the names in those sales
   */
  public static Loaded<Model> readPartial(Path file, ReadOptions options, Set<String> knownItems)
      throws InputException {
    return preview(file, options, true, knownItems, Map.of()).accept();
  }

  /** Like {@link #read}, but a faulty table gives what it can, which may be an empty model. */
  public static Preview preview(Path file, ReadOptions options) {
    return preview(file, options, false, Set.of(), Map.of());
  }

  /**
   * The same for a table that is to be {@link ItemMerge merged} into a model: any cell may be
   * empty.
   */
  public static Preview previewFor(Model target, Path file, ReadOptions options) {
    Map<String, String> groups = new HashMap<>();
    Histories.itemsOf(target)
        .forEach(
            item ->
                groups.merge(
                    Names.plain(Column.ITEM.text(item)),
                    Column.GROUP.text(item),
                    (one, other) -> ONLY_GROUP));
    return preview(file, options, true, groups.keySet(), groups);
  }

  private static Preview preview(
      Path file,
      ReadOptions options,
      boolean partial,
      Set<String> knownItems,
      Map<String, String> knownGroups) {
    Model model = InventoryFactory.eINSTANCE.createModel();
    model.setName(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
    try {
      HeldTable table = ItemColumns.read(file, options, knownItems);
      new ItemRows(table, model, partial, knownGroups).read();
      return new Preview(
          model,
          table.findings().faults(),
          table.account().stream().toList(),
          table.findings().warnings());
    } catch (InputException e) {
      return new Preview(model, e.faults(), List.of(), List.of());
    }
  }

  /** Saves the items as {@link TableWriter#write} does. */
  public static void write(Model model, Path file) throws InputException, IOException {
    TableWriter.write(table(model), file);
  }

  /** What the table of a model lacks because it cannot hold sales, a sentence each. */
  public static List<String> omissions(Model model) {
    List<String> omissions = new ArrayList<>();
    long lines = Histories.salesLines(model);
    if (lines > 0) {
      omissions.add(
          "An item table cannot hold sales, so the model's sales lines ("
              + String.format(Locale.ROOT, "%,d", lines)
              + ") are left out. The model keeps them, and its sizes, if you import the table into it again.");
    }
    if (Histories.isForecast(model)) {
      omissions.add(
          "The table's demand is steady, at the mean of the sales, with no forecast. For one, keep the model as an .inventory file.");
    }
    int adjustments = Adjustments.in(model).size();
    if (adjustments > 0) {
      omissions.add(
          "An item table cannot hold the model's "
              + Names.count(adjustments, "adjustment")
              + ". They have a table of their own.");
    }
    if (model.getGroups().stream().anyMatch(Histories::isResampled)) {
      omissions.add("resample_days is left out, so the table's demand is compound Poisson.");
    }
    if (model.getGroups().stream()
        .flatMap(group -> group.getItems().stream())
        .anyMatch(
            item ->
                item.getSizeDistribution() == SizeDistribution.EMPIRICAL
                    && Histories.hasSales(item))) {
      omissions.add("Each empirical size is written as the nearest fitted shape.");
    }
    return omissions;
  }

  /** The items, under the columns in which any has a value. See also {@link #omissions}. */
  public static OutputTable table(Model model) {
    List<ModelItem> items =
        Histories.withoutSales(model).getGroups().stream()
            .flatMap(group -> group.getItems().stream())
            .toList();
    List<Column> columns =
        Arrays.stream(Column.values())
            .filter(
                column ->
                    items.isEmpty()
                        || items.stream().anyMatch(item -> !cell(column, item).equals(Cell.EMPTY)))
            .toList();
    return new OutputTable(
        columns.stream().map(Column::header).toList(),
        items.stream()
            .map(item -> columns.stream().map(column -> cell(column, item)).toList())
            .toList());
  }

  private static Cell cell(Column column, ModelItem item) {
    if (column == Column.UNIT && column.text(item).isEmpty()) {
      // A table has no other place for the model's default unit.
      return Cell.text(Objects.toString(item.getGroup().getModel().getDefaultUnit(), ""));
    }
    double number = column.number(item).orElse(Double.NaN);
    return Double.isFinite(number) ? Cell.number(number) : Cell.text(column.text(item));
  }
}
