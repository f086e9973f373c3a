package org.canorder.tables.adjustments;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.Adjustment;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelAdjustment;
import org.canorder.model.values.Adjustments;
import org.canorder.model.values.Histories;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.OptionNames;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.UserOption;
import org.canorder.tables.WrittenNumber;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.HeldTable;
import org.canorder.tables.dates.DateColumn;
import org.canorder.tables.dates.DateOrder;
import org.canorder.tables.vocabulary.Vocabulary;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads the rows of a table of adjustments, and tells their faults by row and column. */
final class AdjustmentRows {
  private static final Set<String> YES =
      Set.of(
          "yes", "y", "true", "1", "x", "ignore", "ignored", "ja", "wahr", "oui", "vrai", "si",
          "sim", "evet");
  private static final Pattern SIGNED = Pattern.compile("(?s)%? ?[-+−–(].*|.*-");

  private final HeldTable table;
  private final ColumnMap columns;
  private final Model model;
  private final DateColumn dates;

  /** A row's kind, and the column that has its value. */
  private record Stated(Adjustment.Kind kind, Role role) {}

  AdjustmentRows(HeldTable table, Model model, OptionNames names, Optional<DateOrder> usualOrder) {
    this.table = table;
    this.model = model;
    columns = table.columns();
    dates = new DateColumn(Optional.empty(), names);
    for (Row row : table.rows()) {
      Stream.of(Role.FROM, Role.UNTIL)
          .forEach(role -> dates.observe(columns.get(row, role).text(), row.number()));
    }
    dates.assume(usualOrder);
  }

  /** The adjustments without a fault, by the very list of the model that is to hold them. */
  Map<List<ModelAdjustment>, List<ModelAdjustment>> read() {
    checkUnusedColumns();
    var owners = new AdjustmentOwners(table, model);
    Map<List<ModelAdjustment>, List<ModelAdjustment>> byHolder = new IdentityHashMap<>();
    for (Row row : table.rows()) {
      List<List<ModelAdjustment>> holders = owners.of(row);
      Optional<ModelAdjustment> read =
          adjustmentIn(row).filter(one -> canBeShared(row, one, holders.size()));
      for (List<ModelAdjustment> holder :
          read.isPresent() ? holders : List.<List<ModelAdjustment>>of()) {
        List<ModelAdjustment> rows = byHolder.computeIfAbsent(holder, absent -> new ArrayList<>());
        if (rows.stream().anyMatch(other -> AdjustmentTables.isSame(other, read.get()))) {
          table
              .findings()
              .warn(
                  row,
                  columns.nameOf(Role.FROM),
                  "an earlier row says the same, so this one is left out. If both are meant, give their joint effect in one.");
        } else {
          rows.add(EcoreUtil.copy(read.get()));
        }
      }
    }
    return byHolder;
  }

  /**
   * Were the column of the items or of the last days overlooked, every row would mean something
   * else.
   */
  private void checkUnusedColumns() {
    List<Integer> unused =
        columns.others().stream()
            .filter(at -> table.rows().stream().anyMatch(row -> !row.get(at).isEmpty()))
            .toList();
    if (unused.isEmpty()) {
      return;
    }
    String labels =
        Names.some(unused.stream().map(columns.headers().labels()::get).map(Field::quote).toList());
    table
        .findings()
        .warn(
            "these columns are ignored: %s. To use one, name its role with %s."
                .formatted(labels, table.option(UserOption.COLUMN, "ROLE=HEADER")));
    for (Role role : List.of(Role.ITEM, Role.UNTIL)) {
      boolean isItem = role.equals(Role.ITEM);
      boolean likely =
          isItem
              || unused.stream()
                  .anyMatch(
                      at ->
                          table.rows().stream()
                              .map(row -> row.get(at).text())
                              .allMatch(text -> text.isEmpty() || dates.isDate(text)));
      if (likely && !columns.has(role) && !columns.assigned().contains(role)) {
        table
            .findings()
            .fault(
                table.header(),
                "no column is known to hold the %s, and %s might. Name it with %s or, if every row is for %s, give %s."
                    .formatted(
                        role.noun(),
                        labels,
                        table.option(UserOption.COLUMN, role.id() + "=HEADER"),
                        isItem ? "a whole group" : "one day",
                        table.option(UserOption.COLUMN, role.id() + "=")));
      }
    }
  }

  private boolean canBeShared(Row row, ModelAdjustment adjustment, int holders) {
    boolean units =
        adjustment.getKind() == Adjustment.Kind.QUANTITY
            || adjustment.getKind() == Adjustment.Kind.FORECAST;
    if (units && holders > 1) {
      table.fault(
          row,
          Role.ITEM,
          "units are for one item or one group, and the row names neither. Name one.");
    }
    return !units || holders == 1;
  }

  private Optional<ModelAdjustment> adjustmentIn(Row row) {
    Optional<LocalDate> from = date(row, Role.FROM, false);
    Optional<LocalDate> until =
        columns.get(row, Role.UNTIL).isEmpty()
            ? from.flatMap(day -> date(row, Role.FROM, true))
            : date(row, Role.UNTIL, true);
    Optional<Stated> stated = kindIn(row);
    Optional<Double> value = stated.flatMap(kind -> valueIn(row, kind));
    if (from.isEmpty() || until.isEmpty() || value.isEmpty()) {
      return Optional.empty();
    }
    ModelAdjustment adjustment =
        Adjustments.create(
            from.get(),
            until.get(),
            stated.orElseThrow().kind(),
            value.get(),
            columns.get(row, Role.NOTE).text());
    Optional<String> fault = Adjustments.faultOf(adjustment);
    fault.ifPresent(
        words ->
            table.fault(
                row, until.get().isBefore(from.get()) ? Role.UNTIL : stated.get().role(), words));
    if (fault.isEmpty() && Histories.start(model).filter(until.get()::isBefore).isPresent()) {
      table
          .findings()
          .warn(
              row,
              columns.nameOf(Role.UNTIL),
              "it ends on %s, before the model's sales begin, and so changes nothing. Check the year."
                  .formatted(until.get()));
    }
    return Optional.of(adjustment).filter(sound -> fault.isEmpty());
  }

  private Optional<LocalDate> date(Row row, Role role, boolean last) {
    String text = columns.get(row, role).text();
    try {
      if (text.isEmpty()) {
        throw new InputException("the first day is missing. Write one such as 2025-03-31.");
      }
      return Optional.of(last ? dates.lastDay(text) : DateColumn.dayOf(dates.read(text)));
    } catch (InputException e) {
      table.fault(row, role, e.getMessage());
      return Optional.empty();
    }
  }

  private Optional<Stated> kindIn(Row row) {
    List<Stated> filled =
        Stream.of(Adjustment.Kind.values())
            .map(kind -> new Stated(kind, AdjustmentTables.roleOf(kind)))
            .filter(stated -> isFilled(row, stated.role()))
            .toList();
    String word = columns.get(row, Role.KIND).text();
    Optional<Adjustment.Kind> named =
        Stream.of(Adjustment.Kind.values())
            .filter(kind -> Names.key(word).equals(AdjustmentTables.roleOf(kind).id()))
            .findFirst();
    List<Stated> all = new ArrayList<>(filled);
    named
        .filter(
            kind ->
                isFilled(row, Role.AMOUNT)
                    || filled.stream().noneMatch(stated -> stated.kind() == kind))
        .ifPresent(kind -> all.add(new Stated(kind, Role.AMOUNT)));
    if (all.size() > 1) {
      table
          .findings()
          .fault(
              row,
              "the row has %s. Give one, and a row of its own to any other."
                  .formatted(
                      all.stream()
                          .map(stated -> AdjustmentTables.roleOf(stated.kind()).id())
                          .collect(Collectors.joining(" and "))));
    } else if (all.isEmpty() && !word.isEmpty()) {
      table.fault(
          row,
          Role.KIND,
          Field.quote(word)
              + " is no kind of adjustment. Write factor, quantity, forecast or ignore.");
    } else if (all.isEmpty()) {
      table
          .findings()
          .fault(
              row,
              "the row does not say what to do. Give a factor, a quantity, a forecast, or yes under ignore.");
    }
    return all.stream().filter(only -> all.size() == 1).findFirst();
  }

  private boolean isFilled(Row row, Role role) {
    Field field = columns.get(row, role);
    return !field.isEmpty()
        && !field.isDash()
        && !(role.equals(Role.IGNORE) && Vocabulary.Words.NO.has(field.text()));
  }

  private Optional<Double> valueIn(Row row, Stated stated) {
    Field field = columns.get(row, stated.role());
    if (stated.kind() == Adjustment.Kind.IGNORE) {
      if (stated.role().equals(Role.IGNORE) && !YES.contains(Names.key(field.text()))) {
        table.fault(
            row,
            Role.IGNORE,
            Field.quote(field.text()) + " is neither yes nor no. Write yes, or leave it empty.");
        return Optional.empty();
      }
      return Optional.of(0.0);
    }
    Optional<WrittenNumber> number = table.number(row, stated.role(), true);
    boolean headed = columns.label(stated.role()).contains("%");
    if (number.isEmpty() || !number.get().percent() && !field.percent() && !headed) {
      return number.map(WrittenNumber::value);
    }
    BigDecimal share =
        BigDecimal.valueOf(number.get().value())
            .movePointLeft(number.get().percent() || field.percent() ? 0 : 2);
    String shown = share.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    if (stated.kind() != Adjustment.Kind.FACTOR) {
      table.fault(
          row,
          stated.role(),
          shown
              + " is a percentage, but this is a number of units. Give the units, or make it a factor.");
      return Optional.empty();
    }
    if (share.signum() >= 0 && !SIGNED.matcher(field.text()).matches()) {
      table.fault(
          row,
          stated.role(),
          "%s can mean that much more, or that much in all. Write the plain factor: %s for the first, %s for the second."
              .formatted(
                  shown,
                  BigDecimal.ONE.add(share).stripTrailingZeros().toPlainString(),
                  share.stripTrailingZeros().toPlainString()));
      return Optional.empty();
    }
    return Optional.of(BigDecimal.ONE.add(share).doubleValue());
  }
}
