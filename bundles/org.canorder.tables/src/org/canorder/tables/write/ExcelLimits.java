package org.canorder.tables.write;

import java.nio.file.Path;
import java.util.List;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.Row;
import org.canorder.tables.TableLimits;

/** What Excel can hold. It would offer to repair a workbook with more, and cut that off. */
final class ExcelLimits {
  private static final int ROWS_UNDER_HEADER = 1_048_575;
  private static final int CELL_CHARACTERS = 32_767;
  private static final double LARGEST_NUMBER = 9.99999999999999e307;

  private ExcelLimits() {}

  static boolean holds(double number) {
    return number == 0
        || Math.abs(number) >= Double.MIN_NORMAL && Math.abs(number) <= LARGEST_NUMBER;
  }

  static void check(Sheet sheet, Path file) throws InputException {
    OutputTable table = sheet.table();
    if (table.rows().size() > ROWS_UNDER_HEADER) {
      throw tooMany(file, ROWS_UNDER_HEADER, "rows");
    }
    if (table.headers().size() > TableLimits.SHEET_COLUMNS) {
      throw tooMany(file, TableLimits.SHEET_COLUMNS, "columns");
    }
    checkRow(table.headers().stream().map(Cell::text).toList(), 1, sheet, file);
    for (int row = 0; row < table.rows().size(); row++) {
      checkRow(table.rows().get(row), row + 2, sheet, file);
    }
  }

  private static void checkRow(List<Cell> cells, int number, Sheet sheet, Path file)
      throws InputException {
    for (int column = 0; column < cells.size(); column++) {
      if (cells.get(column) instanceof Cell.Text text && text.value().length() > CELL_CHARACTERS) {
        throw new InputException(
            file
                + ", sheet "
                + sheet.name()
                + ", row "
                + number
                + ", column "
                + Row.letters(column)
                + ": the text "
                + Field.quote(text.value())
                + " has "
                + TableLimits.grouped(text.value().length())
                + " characters, and a cell holds "
                + TableLimits.grouped(CELL_CHARACTERS)
                + " at most. Shorten it, or write a .csv file.");
      }
    }
  }

  private static InputException tooMany(Path file, int limit, String what) {
    return new InputException(
        file
            + ": a sheet holds "
            + TableLimits.grouped(limit)
            + " "
            + what
            + " at most. Write a .csv file.");
  }
}
