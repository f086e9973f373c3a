package org.canorder.ui.model.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.model.values.Column;
import org.canorder.tables.Field;
import org.canorder.tables.FormulaGuard;
import org.canorder.tables.Names;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.read.NumberStyle;
import org.canorder.ui.model.editing.CellText;
import org.canorder.ui.tables.TableText;

/**
 * A rectangle of values on its way from or to the clipboard.
 *
 * @param columns left to right
 * @param rows top to bottom, each with a value or none for every column
 */
record Block(List<Column> columns, List<List<Optional<Object>>> rows) {

  /** Tab-separated text, as spreadsheets take it. */
  String toText(CellText cells) {
    StringBuilder text = new StringBuilder();
    for (List<Optional<Object>> row : rows) {
      for (int at = 0; at < columns.size(); at++) {
        Column.Kind kind = columns.get(at).kind();
        String cell = row.get(at).map(value -> cells.exact(kind, value)).orElse("");
        text.append(at == 0 ? "" : "\t").append(kind.isNumeric() ? cell : TableText.guarded(cell));
      }
      text.append(System.lineSeparator());
    }
    return text.toString();
  }

  /**
   * The block in tab-separated text. A first line of headings decides the columns; otherwise they
   * run on from the given one.
   *
   * @throws InputException for the first cell that cannot be read or has no place
   */
  static Block read(String text, Column first, CellText cells) throws InputException {
    List<List<String>> lines = TableText.split(text);
    List<Column> headed = lines.isEmpty() ? List.of() : headings(lines.get(0));
    int width = lines.stream().mapToInt(List::size).max().orElse(0);
    List<Column> columns =
        headed.isEmpty()
            ? GridRows.COLUMNS.stream().dropWhile(column -> column != first).limit(width).toList()
            : headed;
    NumberStyle style = styleOf(lines, columns);
    List<List<Optional<Object>>> rows = new ArrayList<>();
    for (int line = headed.isEmpty() ? 0 : 1; line < lines.size(); line++) {
      rows.add(row(lines.get(line), "Line " + (line + 1), columns, style, cells));
    }
    return new Block(columns, rows);
  }

  private static List<Optional<Object>> row(
      List<String> line, String place, List<Column> columns, NumberStyle style, CellText cells)
      throws InputException {
    for (int at = columns.size(); at < line.size(); at++) {
      if (!Field.of(line.get(at)).isEmpty()) {
        throw new InputException(
            place
                + ": "
                + CellText.quote(line.get(at))
                + " falls beyond the last column. Paste further left, or copy fewer columns.");
      }
    }
    List<Optional<Object>> row = new ArrayList<>();
    for (Column column : columns) {
      try {
        row.add(value(column, row.size() < line.size() ? line.get(row.size()) : "", style, cells));
      } catch (InputException e) {
        throw new InputException(place + ", " + column.title() + ": " + e.getMessage(), e);
      }
    }
    return row;
  }

  /** The block's own decimal mark counts; the user's decides only where the block shows none. */
  private static Optional<Object> value(
      Column column, String text, NumberStyle style, CellText cells) throws InputException {
    Field field = Field.of(text);
    if (column.kind().isNumeric() && !field.isEmpty() && style.mark().isPresent()) {
      return Optional.of(CellText.valueOf(column.kind(), text, style.read(field)));
    }
    return cells.read(column, FormulaGuard.restore(text));
  }

  private static NumberStyle styleOf(List<List<String>> lines, List<Column> columns) {
    NumberStyle style = new NumberStyle(ReadOptions.DETECT, Optional.of('\t'));
    for (List<String> line : lines) {
      for (int at = 0; at < Math.min(line.size(), columns.size()); at++) {
        if (columns.get(at).kind().isNumeric()) {
          style.observe(Field.of(line.get(at)));
        }
      }
    }
    return style;
  }

  /** The columns that a line names, or none if it is not a line of headings. */
  private static List<Column> headings(List<String> line) throws InputException {
    List<Column> named =
        line.stream()
            .map(Names::key)
            .flatMap(
                key ->
                    Arrays.stream(Column.values())
                        .filter(
                            column ->
                                key.equals(Names.key(column.header()))
                                    || key.equals(Names.key(column.title())))
                        .limit(1))
            .distinct()
            .toList();
    if (named.size() < 2 || named.size() < line.size()) {
      return List.of();
    }
    if (!GridRows.COLUMNS.containsAll(named)) {
      throw new InputException(
          "The block has columns that belong to groups. Leave them out, or use File > Import Items.");
    }
    return named;
  }
}
