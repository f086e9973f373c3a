package org.canorder.tables.items;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canorder.core.input.InputException;
import org.canorder.model.values.Column;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;
import org.canorder.tables.columns.HeldTable;
import org.canorder.tables.vocabulary.Heading;
import org.canorder.tables.vocabulary.Vocabulary;

/** Reads an item table's cells, and reports the columns that will not be used. */
final class ItemColumns {
  /** A shop's product list has dozens of other columns, which get one warning. */
  private static final int WARNED_SINGLY = 3;

  private ItemColumns() {}

  static HeldTable read(Path file, ReadOptions options, Set<String> knownItems)
      throws InputException {
    HeldTable table = HeldTable.read(file, TableKind.ITEMS, options, knownItems);
    List<Integer> unused = new ArrayList<>();
    for (int position : unusedIn(table)) {
      serviceQuestion(table, position)
          .or(() -> capQuestion(table, position))
          .ifPresentOrElse(
              question ->
                  table
                      .findings()
                      .warn(table.header(), "column " + Row.letters(position), question),
              () -> unused.add(position));
    }
    if (unused.size() > WARNED_SINGLY) {
      List<String> labels = table.columns().headers().labels();
      table
          .findings()
          .warn(
              "%s are ignored: %s. To use one, name its role with %s."
                  .formatted(
                      Names.count(unused.size(), "column"),
                      Names.some(unused.stream().map(labels::get).map(Field::quote).toList()),
                      table.option(UserOption.COLUMN, "ROLE=HEADER")));
    } else {
      unused.forEach(position -> warnOf(table, position));
    }
    return table;
  }

  /** Asks what a column means that only says "service level", if there is such a column. */
  static Optional<String> serviceQuestion(HeldTable table) {
    return unusedIn(table).stream()
        .flatMap(position -> serviceQuestion(table, position).stream())
        .findFirst();
  }

  private static List<Integer> unusedIn(HeldTable table) {
    return table.columns().others().stream()
        .filter(position -> table.rows().stream().anyMatch(row -> !row.get(position).isEmpty()))
        .toList();
  }

  private static Optional<String> serviceQuestion(HeldTable table, int position) {
    String name = table.header().get(position).text();
    return Optional.of(name)
        .filter(header -> Vocabulary.Words.SERVICE_LEVEL.has(Heading.of(header).stem()))
        .map(
            header ->
                "%s is not used, as it can mean two things. For the share of units that are served at once, give %s. For the share of deliveries that come before a stock-out, give %s."
                    .formatted(
                        Field.quote(header),
                        option(table, Column.FILL_RATE, header),
                        option(table, Column.CYCLE_SERVICE_LEVEL, header)));
  }

  /** The maximum of a min/max list is a level to order up to, which a cap would freeze. */
  private static Optional<String> capQuestion(HeldTable table, int position) {
    String name = table.header().get(position).text();
    return Optional.of(name)
        .filter(
            header ->
                !table.columns().has(Role.of(Column.MAX_POSITION))
                    && !Heading.of(header).isOwnNameOf(Role.ORDER_UP_TO)
                    && Vocabulary.names(TableKind.POLICY, Role.ORDER_UP_TO, header))
        .map(
            header ->
                "%s is ignored, as it is usually the present level to order up to. If it is a limit that no order may pass, give %s."
                    .formatted(Field.quote(header), option(table, Column.MAX_POSITION, header)));
  }

  private static String option(HeldTable table, Column column, String header) {
    return table.option(UserOption.COLUMN, column.header() + "=" + header);
  }

  private static void warnOf(HeldTable table, int position) {
    String name = table.header().get(position).text();
    Optional<Role> role =
        TableKind.ITEMS.roles().stream()
            .filter(some -> Vocabulary.names(TableKind.ITEMS, some, name))
            .findFirst();
    String unknown =
        name.isEmpty() ? "the column has no header" : Field.quote(name) + " is not a known column";
    table
        .findings()
        .warn(
            table.header(),
            "column " + Row.letters(position),
            role.map(
                    named ->
                        "%s is ignored. To take it for the %s, give %s."
                            .formatted(
                                Field.quote(name),
                                named.noun(),
                                table.option(UserOption.COLUMN, named.id() + "=" + name)))
                .orElse(unknown + " and is ignored."));
  }
}
