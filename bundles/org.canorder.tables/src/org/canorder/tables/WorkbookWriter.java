package org.canorder.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a table as a workbook of one sheet. */
final class WorkbookWriter {
  private static final int NARROWEST = 8;
  private static final int WIDEST = 60;
  private static final int MARGIN = 3;

  /** Excel's General format turns to an exponent past so many characters. */
  private static final int GENERAL_LENGTH = 11;

  private static final String WITHOUT_EXPONENT = "0.0##############";

  private WorkbookWriter() {}

  @SuppressWarnings("resource") // Finishing the workbook finishes its sheet.
  static void write(OutputTable table, OutputStream out) throws IOException {
    Workbook workbook = new Workbook(out, "Canorder", "1.0");
    Worksheet sheet = workbook.newWorksheet("Table");
    for (int column = 0; column < table.headers().size(); column++) {
      String header = table.headers().get(column);
      sheet.value(0, column, WorkbookText.escape(header));
      sheet.style(0, column).bold().set();
      int width = Math.max(NARROWEST, header.length());
      for (int row = 0; row < table.rows().size(); row++) {
        width = Math.max(width, put(sheet, row + 1, column, table.rows().get(row).get(column)));
      }
      sheet.width(column, Math.min(width + MARGIN, WIDEST));
    }
    sheet.freezePane(0, 1);
    workbook.finish();
  }

  /** Returns the characters that the cell needs. */
  private static int put(Worksheet sheet, int row, int column, Cell cell) {
    String plain = cell.plain();
    if (cell instanceof Cell.Text) {
      sheet.value(row, column, WorkbookText.escape(plain));
      if (!FormulaGuard.protect(plain).equals(plain) || plain.startsWith("0")) {
        // Formatted as text, it stays text even when the cell is edited.
        sheet.style(row, column).format("@").set();
      }
    } else if (cell instanceof Cell.Number number) {
      sheet.value(row, column, new BigDecimal(plain));
      double size = Math.abs(number.value());
      if (plain.length() <= GENERAL_LENGTH || size > 1e-4 && size < 1e11) {
        return Math.min(plain.length(), GENERAL_LENGTH);
      }
      sheet.style(row, column).format(size < 1 ? WITHOUT_EXPONENT : "0").set();
    }
    return plain.length();
  }
}
