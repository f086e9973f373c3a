package org.canorder.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canorder.core.input.InputException;
import org.canorder.history.SalesFiles;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Role;
import org.canorder.tables.TableKind;
import org.canorder.tables.columns.TablePreview;

/** Shares the values of {@code --column} among the tables of a command. */
final class ColumnOptions {
  private final Map<TableKind, Path> files;
  private final ReadOptions format;
  private final Map<TableKind, Map<Role, String>> columns = new EnumMap<>(TableKind.class);

  /** For some tables, the command's main one first. */
  ColumnOptions(Map<TableKind, Path> files, ReadOptions format) {
    this.files = files;
    this.format = format;
    files.keySet().forEach(kind -> columns.put(kind, new HashMap<>()));
  }

  /** A role of several tables goes to each that has the header, or else to the first. */
  void add(String text) throws InputException {
    List<String> ids =
        files.keySet().stream()
            .flatMap(kind -> kind.roles().stream())
            .map(Role::id)
            .distinct()
            .toList();
    Map.Entry<String, String> pair =
        UnknownName.assignment("--column", text, "role", ids, id -> id);
    List<TableKind> withRole =
        files.keySet().stream().filter(kind -> kind.role(pair.getKey()).isPresent()).toList();
    List<TableKind> withHeader = new ArrayList<>();
    for (TableKind kind :
        withRole.size() > 1 && !pair.getValue().isEmpty() ? withRole : List.<TableKind>of()) {
      if (hasHeader(kind, kind.role(pair.getKey()).orElseThrow(), pair.getValue())) {
        withHeader.add(kind);
      }
    }
    for (TableKind kind : withHeader.isEmpty() ? withRole.subList(0, 1) : withHeader) {
      columns.get(kind).put(kind.role(pair.getKey()).orElseThrow(), pair.getValue());
    }
  }

  Map<Role, String> of(TableKind kind) {
    return columns.get(kind);
  }

  private boolean hasHeader(TableKind kind, Role role, String header) throws InputException {
    Path file =
        kind == TableKind.SALES ? SalesFiles.in(List.of(files.get(kind))).get(0) : files.get(kind);
    return TablePreview.of(file, kind, format.withColumns(Map.of(role, header)), Set.of())
        .columns()
        .has(role);
  }
}
