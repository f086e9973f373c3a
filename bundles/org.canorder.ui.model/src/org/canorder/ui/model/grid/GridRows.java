package org.canorder.ui.model.grid;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.ui.model.editing.CellText;
import org.canorder.ui.model.editing.EditedModel;

/**
 * The rows of the grid: the shown group's items, filtered and sorted, and one blank row to type in.
 * As in a spreadsheet, an edit neither moves nor hides its row. The model's order is not touched.
 */
final class GridRows {
  /** The grid's columns, left to right. */
  static final List<Column> COLUMNS =
      Arrays.stream(Column.values()).filter(column -> column.scope() == Column.Scope.ITEM).toList();

  private static final int SAMPLED_ROWS = 200;
  private static final int MOST_PADDED_DECIMALS = 4;
  private static final Set<Column> FITTED = Set.of(Column.DEMAND, Column.SIZE_MEAN, Column.SIZE_SD);

  private final EditedModel edited;
  private final Map<Column, Integer> decimals = new EnumMap<>(Column.class);
  private ModelGroup group;
  private List<ModelItem> rows = List.of();
  private Set<ModelItem> hidden = Set.of();
  private String filter = "";
  private Optional<Sorting> sorting = Optional.empty();

  /** An order of the rows. */
  record Sorting(Column column, boolean ascending) {}

  GridRows(EditedModel edited) {
    this.edited = edited;
    arrange();
  }

  /** The number of items shown, without the blank row. */
  int size() {
    return rows.size();
  }

  Optional<ModelItem> item(int row) {
    return row >= 0 && row < rows.size() ? Optional.of(rows.get(row)) : Optional.empty();
  }

  int rowOf(ModelItem item) {
    return rows.indexOf(item);
  }

  Optional<Object> value(Column column, int row) {
    return item(row).flatMap(column::get);
  }

  /** The decimals to which a column's numbers are padded, so that they line up. */
  int decimals(Column column) {
    return decimals.get(column);
  }

  /** A fit gives demand and sizes more digits than anyone reads. The cell editor shows them all. */
  static double painted(Column column, double value) {
    return FITTED.contains(column) && value >= 1 ? Math.rint(100 * value) / 100 : value;
  }

  Optional<Sorting> sorting() {
    return sorting;
  }

  /** Takes the next of a column's orders: ascending, descending, and the model's. */
  void sortBy(Column column) {
    Optional<Sorting> present = sorting.filter(order -> order.column() == column);
    sorting =
        present.isPresent() && !present.get().ascending()
            ? Optional.empty()
            : Optional.of(new Sorting(column, present.isEmpty()));
    arrange();
  }

  void filter(String text) {
    filter = folded(text.strip());
    arrange();
  }

  /** Follows the model, and tells whether the rows are other ones now. */
  boolean update() {
    if (!edited.group().equals(group)) {
      arrange();
      return true;
    }
    Set<ModelItem> kept = new LinkedHashSet<>();
    if (sorting.isPresent()) {
      rows.stream().filter(item -> group.equals(item.getGroup())).forEach(kept::add);
    }
    group.getItems().stream().filter(item -> !hidden.contains(item)).forEach(kept::add);
    List<ModelItem> before = rows;
    setRows(List.copyOf(kept));
    return !before.equals(rows);
  }

  private void arrange() {
    group = edited.group();
    hidden =
        filter.isEmpty()
            ? Set.of()
            : group.getItems().stream().filter(item -> !matches(item)).collect(Collectors.toSet());
    List<ModelItem> shown =
        group.getItems().stream().filter(item -> !hidden.contains(item)).toList();
    setRows(sorting.map(order -> sorted(shown, order)).orElse(shown));
  }

  private void setRows(List<ModelItem> shown) {
    rows = shown;
    for (Column column : COLUMNS) {
      int most = 0;
      for (ModelItem item : rows.subList(0, Math.min(SAMPLED_ROWS, rows.size()))) {
        most = Math.max(most, CellText.decimalsIn(column.kind(), column.number(item).orElse(0)));
      }
      decimals.put(column, Math.min(FITTED.contains(column) ? 2 : MOST_PADDED_DECIMALS, most));
    }
  }

  private boolean matches(ModelItem item) {
    for (Column column : COLUMNS) {
      if (!column.kind().isNumeric() && folded(column.text(item)).contains(filter)) {
        return true;
      }
    }
    return false;
  }

  /** Empty cells come last in both directions. */
  private static List<ModelItem> sorted(List<ModelItem> items, Sorting order) {
    record Key(ModelItem item, boolean empty, double number, String text) {}
    Column column = order.column();
    Comparator<Key> byValue = Comparator.comparingDouble(Key::number).thenComparing(Key::text);
    return items.stream()
        .map(
            item ->
                new Key(
                    item,
                    column.get(item).isEmpty(),
                    column.number(item).orElse(0),
                    column.kind().isNumeric() ? "" : folded(column.text(item))))
        .sorted(
            Comparator.comparing(Key::empty)
                .thenComparing(order.ascending() ? byValue : byValue.reversed()))
        .map(Key::item)
        .toList();
  }

  /** Text without case and accents. */
  private static String folded(String text) {
    StringBuilder plain = new StringBuilder();
    for (char letter : Normalizer.normalize(text, Normalizer.Form.NFD).toCharArray()) {
      if (Character.getType(letter) != Character.NON_SPACING_MARK) {
        plain.append(Character.toLowerCase(Character.toUpperCase(letter)));
      }
    }
    return plain.toString();
  }
}
