package org.canorder.history.reading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.MappedTable;
import org.canorder.tables.vocabulary.TotalLabels;

/**
 * Fills the cells that an export leaves empty because they are as in the row above: an order's date
 * and status on its later lines, or an item or a date that heads a block of lines.
 */
final class Continuations {
  private final ColumnMap columns;
  private final int orderColumn;

  /** The columns that an order has on its first line only. */
  private final List<Integer> ofOrders;

  /** The column that heads blocks of lines, and those that go with it. */
  private final List<Integer> ofBlocks;

  private Row above = new Row(0, List.of());
  private int filledInBlocks;

  /**
   * Learns from the first rows how an export is laid out. Only the given columns are filled for
   * orders.
   */
  Continuations(MappedTable table, Collection<Integer> used) {
    columns = table.columns();
    orderColumn = columns.of(Role.ORDER);
    List<Row> lines =
        table.sample().stream()
            .filter(this::hasQuantity)
            .filter(row -> !TotalLabels.areIn(row))
            .filter(row -> !columns.item(row).isEmpty() || !columns.get(row, Role.DATE).isEmpty())
            .toList();
    List<Row> later =
        IntStream.range(1, lines.size())
            .filter(at -> continues(lines.get(at), lines.get(at - 1)))
            .mapToObj(lines::get)
            .toList();
    ofOrders =
        orderColumn == ColumnMap.NONE
            ? List.of()
            : used.stream()
                .distinct()
                .filter(
                    column ->
                        column != ColumnMap.NONE
                            && later.stream().allMatch(row -> row.get(column).isEmpty()))
                .toList();
    ofBlocks = blocksIn(lines);
  }

  /** The row with the cells that it leaves to the row above. */
  Row complete(Row row) {
    if (ofOrders.isEmpty() && ofBlocks.isEmpty() || !hasQuantity(row)) {
      return row;
    }
    Row whole = continues(row, above) ? filled(row, ofOrders) : row;
    if (!ofBlocks.isEmpty() && lacksOnly(whole, ofBlocks.get(0))) {
      whole = filled(whole, ofBlocks);
      filledInBlocks++;
    }
    // A subtotal within a block must not end it.
    above = columns.item(whole).isEmpty() ? above : whole;
    return whole;
  }

  /** What the user should know of it. */
  Optional<String> warning() {
    return filledInBlocks == 0
        ? Optional.empty()
        : Optional.of(
            "%s is empty in %s, and taken from the line above."
                .formatted(
                    Field.quote(columns.headers().labels().get(ofBlocks.get(0))),
                    Names.count(filledInBlocks, "line")));
  }

  private boolean continues(Row row, Row before) {
    if (orderColumn == ColumnMap.NONE || columns.item(row).isEmpty()) {
      return false;
    }
    Field order = row.get(orderColumn);
    return order.isEmpty()
        ? columns.get(row, Role.DATE).isEmpty()
        : order.equals(before.get(orderColumn));
  }

  /**
   * A few empty cells are gaps. Where most are, and few values head two blocks, they are a layout.
   */
  private List<Integer> blocksIn(List<Row> lines) {
    for (Role role : List.of(Role.ITEM, Role.DATE)) {
      int column = columns.of(role);
      List<Field> heads =
          lines.stream().map(row -> row.get(column)).filter(field -> !field.isEmpty()).toList();
      long lacking = lines.stream().filter(row -> lacksOnly(row, column)).count();
      if (heads.size() > 1
          && !lines.get(0).get(column).isEmpty()
          && !ofOrders.contains(column)
          && 3 * lacking > lines.size()
          && 2 * heads.stream().distinct().count() > heads.size()) {
        return role.equals(Role.DATE)
            ? List.of(column)
            : Stream.of(Role.ITEM, Role.DESCRIPTION, Role.GROUP)
                .filter(columns::has)
                .map(columns::of)
                .toList();
      }
    }
    return List.of();
  }

  private boolean lacksOnly(Row row, int column) {
    boolean lacksDate = columns.get(row, Role.DATE).isEmpty();
    return column == columns.of(Role.DATE)
        ? lacksDate && !columns.item(row).isEmpty()
        : !lacksDate && columns.item(row).isEmpty() && columns.get(row, Role.DESCRIPTION).isEmpty();
  }

  private boolean hasQuantity(Row row) {
    return !columns.has(Role.QUANTITY) || !columns.get(row, Role.QUANTITY).isEmpty();
  }

  private Row filled(Row row, List<Integer> which) {
    List<Field> fields = new ArrayList<>(row.fields());
    for (int column : which) {
      if (row.get(column).isEmpty() && !above.get(column).isEmpty()) {
        fields.addAll(Collections.nCopies(Math.max(0, column + 1 - fields.size()), Field.EMPTY));
        fields.set(column, above.get(column));
      }
    }
    return new Row(row.number(), fields);
  }
}
