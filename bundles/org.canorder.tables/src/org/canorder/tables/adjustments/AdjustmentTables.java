package org.canorder.tables.adjustments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.Adjustment;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelAdjustment;
import org.canorder.model.values.Adjustments;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.tables.Loaded;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Role;
import org.canorder.tables.TableKind;
import org.canorder.tables.columns.HeldTable;
import org.canorder.tables.dates.DateOrder;
import org.canorder.tables.write.Cell;
import org.canorder.tables.write.OutputTable;
import org.canorder.tables.write.TableWriter;

/** Reads and writes a model's adjustments as a table with a row for each. */
public final class AdjustmentTables {
  private AdjustmentTables() {}

  /**
   * Puts a table's adjustments into a model. Each takes the place of those of its kind that the
   * same item or group has for any of its days, so reading a table again changes nothing.
   *
   * @param usualOrder for dates that leave open whether the day comes first
   * @throws InputException with every fault of the table; the model is then as it was
   */
  public static Loaded<AdjustmentMerge> readInto(
      Model model, Path file, ReadOptions options, Optional<DateOrder> usualOrder)
      throws InputException {
    HeldTable table =
        HeldTable.read(
            file,
            TableKind.ADJUSTMENTS,
            options,
            Histories.itemsOf(model).stream().map(Column.ITEM::text).collect(Collectors.toSet()));
    Map<List<ModelAdjustment>, List<ModelAdjustment>> byHolder =
        new AdjustmentRows(table, model, options.names(), usualOrder).read();
    table.findings().refuseIfFaulty();
    int before = Adjustments.in(model).size();
    int taken = 0;
    int gone = 0;
    int replaced = 0;
    for (Map.Entry<List<ModelAdjustment>, List<ModelAdjustment>> holder : byHolder.entrySet()) {
      List<ModelAdjustment> rows = holder.getValue();
      List<ModelAdjustment> outdated =
          holder.getKey().stream()
              .filter(old -> rows.stream().anyMatch(row -> takesPlaceOf(row, old)))
              .toList();
      taken += rows.size();
      gone += outdated.size();
      replaced +=
          (int)
              outdated.stream()
                  .filter(old -> rows.stream().noneMatch(row -> isSame(row, old)))
                  .count();
      holder.getKey().removeAll(outdated);
      holder.getKey().addAll(rows);
    }
    return table.loaded(new AdjustmentMerge(taken, replaced, before - gone));
  }

  /** Saves the {@link #table} as {@link TableWriter#write} does. */
  public static void write(Model model, Path file) throws InputException, IOException {
    TableWriter.write(table(model), file);
  }

  /** All of a model's, with a column for each kind. */
  public static OutputTable table(Model model) {
    return new OutputTable(
        Stream.of(
                Stream.of(Role.GROUP, Role.ITEM, Role.FROM, Role.UNTIL),
                Stream.of(Adjustment.Kind.values()).map(AdjustmentTables::roleOf),
                Stream.of(Role.NOTE))
            .flatMap(roles -> roles)
            .map(Role::id)
            .toList(),
        Adjustments.in(model).stream().map(AdjustmentTables::row).toList());
  }

  static Role roleOf(Adjustment.Kind kind) {
    return switch (kind) {
      case FACTOR -> Role.FACTOR;
      case QUANTITY -> Role.QUANTITY;
      case FORECAST -> Role.FORECAST;
      case IGNORE -> Role.IGNORE;
    };
  }

  /** Whether two say the same, whatever their notes. */
  static boolean isSame(ModelAdjustment one, ModelAdjustment other) {
    return one.getKind() == other.getKind()
        && Objects.equals(one.getFrom(), other.getFrom())
        && Objects.equals(one.getUntil(), other.getUntil())
        && Objects.equals(one.getValue(), other.getValue());
  }

  private static boolean takesPlaceOf(ModelAdjustment row, ModelAdjustment old) {
    return row.getKind() == old.getKind()
        && old.getFrom() != null
        && old.getUntil() != null
        && !old.getFrom().isAfter(row.getUntil())
        && !row.getFrom().isAfter(old.getUntil());
  }

  private static List<Cell> row(ModelAdjustment adjustment) {
    List<Cell> cells = new ArrayList<>();
    Stream.of(
            Adjustments.groupOf(adjustment).getName(),
            Adjustments.itemOf(adjustment).map(Column.ITEM::text).orElse(""),
            adjustment.getFrom(),
            adjustment.getUntil())
        .forEach(value -> cells.add(Cell.text(Objects.toString(value, ""))));
    Cell value =
        adjustment.getKind() == Adjustment.Kind.IGNORE
            ? Cell.text("yes")
            : Cell.number(Objects.requireNonNullElse(adjustment.getValue(), Double.NaN));
    Stream.of(Adjustment.Kind.values())
        .forEach(kind -> cells.add(kind == adjustment.getKind() ? value : Cell.EMPTY));
    cells.add(Cell.text(Objects.toString(adjustment.getNote(), "")));
    return cells;
  }
}
