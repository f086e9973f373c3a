package org.canorder.tables.columns;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.canorder.core.input.InputException;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Row;
import org.canorder.tables.TableKind;

/**
 * The first rows of a table, and what they are taken to be.
 *
 * @param columns with their roles
 * @param sheets of a workbook, all of them
 * @param rows the first few
 * @param faults why the file cannot be read with these roles
 * @param warnings on how it was read
 */
public record TablePreview(
    ColumnMap columns,
    List<String> sheets,
    List<Row> rows,
    List<String> faults,
    List<String> warnings) {
  /**
   * Reads the first rows.
   *
   * @param knownItems as for {@link MappedTable#open}
   * @throws InputException if the file is no table at all
   */
  public static TablePreview of(
      Path file, TableKind kind, ReadOptions options, Set<String> knownItems)
      throws InputException {
    try (MappedTable table = MappedTable.open(file, kind, options, knownItems)) {
      return new TablePreview(
          table.columns(),
          table.sheets(),
          table.sample(),
          table.findings().faults(),
          table.findings().warnings());
    }
  }

  /** The different values of a column, as they come. */
  public List<String> valuesOf(int column) {
    return rows.stream()
        .map(row -> row.get(column).text())
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }
}
