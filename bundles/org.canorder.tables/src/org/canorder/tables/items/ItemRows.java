package org.canorder.tables.items;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.validation.Fault;
import org.canorder.model.validation.Validation;
import org.canorder.model.values.ChoiceWords;
import org.canorder.model.values.Column;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.UserOption;
import org.canorder.tables.WrittenNumber;
import org.canorder.tables.columns.HeldTable;
import org.canorder.tables.columns.TableFindings;
import org.canorder.tables.vocabulary.Durations;
import org.canorder.tables.write.Cell;
import org.eclipse.emf.ecore.EObject;

/** Fills a model from the rows of an item table, and tells its faults by row and column. */
final class ItemRows {

  private static final Map<Column, List<Column>> ALTERNATIVES =
      Map.of(
          Column.LEAD_TIME_DAYS,
          List.of(Column.LEAD_TIME_YEARS),
          Column.FILL_RATE,
          List.of(
              Column.MAX_STOCKOUT_PROBABILITY,
              Column.CYCLE_SERVICE_LEVEL,
              Column.SHORTAGE_COST,
              Column.BACKORDER_COST),
          Column.HOLDING_RATE,
          List.of(Column.HOLDING_COST));

  private static final Map<Column, Role> ROLES =
      Stream.of(Column.values()).collect(Collectors.toMap(column -> column, Role::of));

  private static final Set<Column> UNSET_AS_ZERO =
      Set.of(Column.UNIT_PRICE, Column.PACK_SIZE, Column.MIN_ORDER_QUANTITY, Column.MAX_POSITION);

  private final HeldTable table;
  private final TableFindings findings;
  private final Model model;
  private final boolean grouped;
  private final List<Column> present;
  private final List<Column> inPercent;
  private final Map<Column, Double> scales = new EnumMap<>(Column.class);
  private final boolean partial;
  private final Map<String, String> knownGroups;
  private final Map<String, ModelGroup> groups = new HashMap<>();
  private final Map<String, String> groupSpellings = new HashMap<>();

  /** The row of each item, and the first of each group. */
  private final Map<EObject, Row> rows = new HashMap<>();

  /** The row that gave each value of a group. */
  private final Map<Place, Row> givenIn = new HashMap<>();

  private final Set<Place> reported = new HashSet<>();

  private record Place(EObject owner, Column column) {}

  /**
   * Fills a model.
   *
   * @param partial whether the table needs no column but the item, as it will be joined to others
   * @param knownGroups the group of each item, by its {@link Names#plain} name, for a row that
   *     names none
   */
  ItemRows(HeldTable table, Model model, boolean partial, Map<String, String> knownGroups) {
    this.partial = partial;
    this.knownGroups = knownGroups;
    this.table = table;
    this.model = model;
    findings = table.findings();
    grouped = table.rows().stream().anyMatch(row -> !field(row, Column.GROUP).isEmpty());
    present =
        Arrays.stream(Column.values())
            .filter(column -> column != Column.GROUP && table.columns().has(ROLES.get(column)))
            .toList();
    inPercent = present.stream().filter(column -> ColumnScale.isInPercent(table, column)).toList();
    present.stream()
        .filter(column -> column.kind().isNumeric())
        .forEach(column -> scales.put(column, ColumnScale.of(table, column)));
  }

  void read() {
    if (table.rows().isEmpty()) {
      if (findings.faults().isEmpty()) {
        findings.fault(table.header(), "there are no items under the header. Add a row for each.");
      }
      return;
    }
    table.rows().forEach(this::take);
    if (table.currencies().size() > 1) {
      findings.warn(
          "amounts are marked "
              + Names.some(table.currencies())
              + ", but are not converted. Give all in one currency.");
    }
    report(
        Validation.of(model).stream().filter(fault -> !partial || isOfGivenCell(fault)).toList());
    for (Place place : reported) {
      if (place.owner().eGet(place.column().attribute()) instanceof Double number
          && number.isNaN()) {
        place.owner().eUnset(place.column().attribute());
      }
    }
  }

  /**
   * Empty cells, shapes, blocks, predecessors and order values can be judged only once the table is
   * joined to sales.
   */
  private static boolean isOfGivenCell(Fault fault) {
    return !fault.restsOnPrices()
        && fault
            .column()
            .filter(
                column ->
                    column != Column.RESAMPLE_DAYS
                        && column != Column.SIZE_DISTRIBUTION
                        && column != Column.REPLACES)
            .filter(column -> column == Column.ITEM || fault.subject().eIsSet(column.attribute()))
            .isPresent();
  }

  private void take(Row row) {
    ModelItem item = InventoryFactory.eINSTANCE.createModelItem();
    item.setGroup(group(row));
    rows.put(item, row);
    for (Column column : present) {
      Field field = field(row, column);
      if (field.isEmpty()) {
        continue;
      }
      if (column.kind().isNumeric()) {
        takeNumber(row, item, column);
      } else if (column.kind() == Column.Kind.CHOICE) {
        takeChoice(row, item, column);
      } else {
        column.set(item, column == Column.ITEM ? table.name(row, Role.ITEM) : field.text());
      }
    }
  }

  private ModelGroup group(Row row) {
    String named = grouped ? table.name(row, Role.GROUP) : "";
    String name =
        named.isEmpty() && (partial || !grouped)
            ? knownGroups.getOrDefault(
                Names.plain(field(row, Column.ITEM).text()), ItemTables.ONLY_GROUP)
            : named;
    ModelGroup group = groups.computeIfAbsent(name, absent -> newGroup(name, row));
    if (name.isEmpty()) {
      findings.fault(
          row,
          Column.GROUP.header(),
          "the group is missing. Name it in every row, also where cells are merged.");
      reported.add(new Place(group, Column.GROUP));
      reported.add(new Place(group, Column.GROUP_ORDER_COST));
    }
    return group;
  }

  private ModelGroup newGroup(String name, Row row) {
    ModelGroup group = InventoryFactory.eINSTANCE.createModelGroup();
    group.setName(name);
    group.setModel(model);
    rows.put(group, row);
    String similar = groupSpellings.putIfAbsent(Names.key(name), name);
    if (similar != null) {
      findings.warn(
          row,
          Column.GROUP.header(),
          Field.quote(name)
              + " and "
              + Field.quote(similar)
              + " are two groups. If they are one, spell them alike.");
    }
    return group;
  }

  private void takeNumber(Row row, ModelItem item, Column column) {
    EObject owner = column.owner(item);
    // An unreadable cell holds NaN while the model is validated, or it would also count as missing.
    double value = value(row, column);
    if (value == 0
        && UNSET_AS_ZERO.contains(column)
        && !table.columns().hasOwnName(ROLES.get(column))) {
      // Other systems write 0 for what was never entered.
      return;
    }
    if (Double.isNaN(value)) {
      reported.add(new Place(owner, column));
    }
    if (Double.isNaN(column.number(item).orElse(Double.NaN))) {
      give(row, item, column, value);
    } else if (!Double.isNaN(value) && value != column.number(item).getAsDouble()) {
      refuseConflict(row, item, column, Cell.number(value).plain());
    }
  }

  private void give(Row row, ModelItem item, Column column, Object value) {
    column.set(item, value);
    if (column.scope() == Column.Scope.GROUP) {
      givenIn.put(new Place(column.owner(item), column), row);
    }
  }

  private void refuseConflict(Row row, ModelItem item, Column column, String value) {
    findings.fault(
        row,
        column.header(),
        "%s differs from %s in row %s. Give the same value in every row of a group, or give it once."
            .formatted(
                value,
                column.text(item),
                givenIn.get(new Place(column.owner(item), column)).number()));
  }

  private double value(Row row, Column column) {
    Role role = ROLES.get(column);
    OptionalInt days = Durations.days(role, field(row, column).text());
    if (days.isPresent()) {
      return days.getAsInt();
    }
    double value =
        table
            .number(row, role, column.kind() == Column.Kind.SHARE)
            .map(number -> value(number, column))
            .orElse(Double.NaN);
    if (column != Column.UNIT_PRICE || table.columns().get(row, Role.PRICE_PER).isEmpty()) {
      return value;
    }
    return value
        / table
            .number(row, Role.PRICE_PER, false)
            .map(WrittenNumber::value)
            .filter(units -> units > 0)
            .orElse(1.0);
  }

  private double value(WrittenNumber number, Column column) {
    return ColumnScale.apply(
        inPercent.contains(column) && !number.percent()
            ? BigDecimal.valueOf(number.value()).movePointLeft(2).doubleValue()
            : number.value(),
        scales.get(column));
  }

  private void takeChoice(Row row, ModelItem item, Column column) {
    ChoiceWords words = column.words().orElseThrow();
    String text = field(row, column).text();
    Optional<Enum<?>> value = words.parse(text);
    if (value.isEmpty()) {
      String fix =
          Names.closest(text, words.words())
              .map(word -> "Did you mean " + word + "?")
              .orElseGet(words::fix);
      findings.fault(row, column.header(), words.refusal(Field.quote(text)) + " " + fix);
    } else if (column.get(item).isEmpty()) {
      give(row, item, column, value.get());
    } else if (!column.get(item).equals(value)) {
      refuseConflict(row, item, column, ChoiceWords.wordFor(value.get()));
    }
  }

  /** A column that is needed but absent is one fault of the header, not one in every row. */
  private void report(List<Fault> faults) {
    Map<Column, List<Fault>> ofAbsentColumns = new EnumMap<>(Column.class);
    for (Fault fault : faults) {
      Optional<Column> column = fault.column();
      if (column.isPresent() && reported.contains(new Place(fault.subject(), column.get()))) {
        continue;
      }
      if (fault.isError()
          && column.isPresent()
          && !table.columns().has(ROLES.get(shown(column.get())))) {
        ofAbsentColumns.computeIfAbsent(column.get(), absent -> new ArrayList<>()).add(fault);
      } else {
        report(fault);
      }
    }
    ofAbsentColumns.forEach(
        (column, same) -> {
          int subjects = column.scope() == Column.Scope.GROUP ? groups.size() : table.rows().size();
          if (same.size() == subjects) {
            findings.fault(table.header(), lackOf(column, same.get(0)));
          } else {
            same.forEach(this::report);
          }
        });
  }

  private String lackOf(Column column, Fault fault) {
    return ItemColumns.serviceQuestion(table)
        .filter(question -> column == Column.FILL_RATE)
        .orElseGet(
            () ->
                "there is no column %s. %s If another column holds it, name that with %s."
                    .formatted(
                        column.header(),
                        fault.message(),
                        table.option(UserOption.COLUMN, column.header() + "=HEADER")));
  }

  private void report(Fault fault) {
    Row row =
        fault
            .column()
            .map(column -> givenIn.get(new Place(fault.subject(), column)))
            .orElse(rows.getOrDefault(fault.subject(), table.header()));
    if (fault.isError() && fault.column().isEmpty()) {
      findings.fault(row, fault.message());
      return;
    }
    String column =
        table.columns().nameOf(ROLES.get(fault.column().map(this::shown).orElse(Column.GROUP)));
    if (fault.isError()) {
      findings.fault(row, column, fault.message());
    } else {
      findings.warn(row, column, fault.message());
    }
  }

  /** Where one of several columns would do, the one that the table has. */
  private Column shown(Column blamed) {
    List<Column> alternatives = ALTERNATIVES.getOrDefault(blamed, List.of());
    return Stream.concat(Stream.of(blamed), alternatives.stream())
        .filter(present::contains)
        .findFirst()
        .orElse(blamed);
  }

  private Field field(Row row, Column column) {
    return column == Column.ITEM
        ? table.columns().item(row)
        : table.columns().get(row, ROLES.get(column));
  }
}
