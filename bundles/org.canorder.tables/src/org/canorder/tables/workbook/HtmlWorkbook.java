package org.canorder.tables.workbook;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.FormulaGuard;
import org.canorder.tables.TableLimits;
import org.canorder.tables.workbook.HeldWorkbook.Grid;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** Reads the tables of a web page as sheets. Older systems export such pages under the name xls. */
public final class HtmlWorkbook {
  private HtmlWorkbook() {}

  /** Reads the decoded text of a file. */
  @SuppressWarnings("resource") // The parser is closed; its methods give it back for chaining.
  public static Workbook read(Path file, Reader text) throws IOException, InputException {
    HeldWorkbook workbook = new HeldWorkbook(file);
    Map<Element, Table> tables = new IdentityHashMap<>();
    try (StreamParser parser = new StreamParser(Parser.htmlParser())) {
      for (Iterator<Element> ended = parser.parse(text, "").iterator(); ended.hasNext(); ) {
        Element element = ended.next();
        if (element.nameIs("tr") && element.parent() != null) {
          tables
              .computeIfAbsent(
                  element.closest("table"),
                  table -> new Table(workbook.add("Table " + (tables.size() + 1))))
              .add(element);
          // This frees its memory, and keeps its text out of any cell that its table lies in.
          element.remove();
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (tables.isEmpty()) {
      throw new InputException(
          file + " is XML or a web page without a table. Save the table as CSV or xlsx.");
    }
    return workbook;
  }

  /** Gives the cells of a table their places, around those that span from the rows above. */
  private static final class Table {
    private final Grid grid;
    private final Map<Integer, Integer> lastCoveredRows = new HashMap<>();
    private int row;

    Table(Grid grid) {
      this.grid = grid;
    }

    void add(Element cells) throws InputException {
      row++;
      int column = 0;
      for (Element cell : cells.children()) {
        if (cell.nameIs("td") || cell.nameIs("th")) {
          while (lastCoveredRows.getOrDefault(column, 0) >= row) {
            column++;
          }
          grid.put(row, column, Field.of(FormulaGuard.restore(cell.text())));
          int lastRow = row + span(cell, "rowspan") - 1;
          grid.merge(column, row, lastRow);
          int end = Math.min(column + span(cell, "colspan"), TableLimits.SHEET_COLUMNS);
          for (int covered = column; lastRow > row && covered < end; covered++) {
            lastCoveredRows.put(covered, lastRow);
          }
          column = end;
        }
      }
    }

    private static int span(Element cell, String attribute) {
      String value = cell.attr(attribute).strip();
      return !value.isEmpty() && value.matches("\\d{1,5}")
          ? Math.max(1, Integer.parseInt(value))
          : 1;
    }
  }
}
