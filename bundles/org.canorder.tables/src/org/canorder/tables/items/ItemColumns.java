package org.canorder.tables.items;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;
import org.canorder.tables.columns.HeldTable;
import org.canorder.tables.vocabulary.Vocabulary;

/** Reads an item table's cells, and reports the columns that will not be used. */
final class ItemColumns {
  /** A shop's product list has dozens of other columns, which get one warning. */
  private static final int WARNED_SINGLY = 3;

  private ItemColumns() {}

  static HeldTable read(Path file, ReadOptions options, Set<String> knownItems)
      throws InputException {
    HeldTable table = HeldTable.read(file, TableKind.ITEMS, options, knownItems);
    List<Integer> unused =
        table.columns().others().stream()
            .filter(position -> table.rows().stream().anyMatch(row -> !row.get(position).isEmpty()))
            .toList();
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
