package org.canorder.tables.write;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.canorder.tables.FormulaGuard;
import org.canorder.tables.workbook.WorkbookText;
import org.canorder.tables.write.Sheet.Style;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as the sheets of a workbook. */
public final class WorkbookWriter {
  /** How a workbook names its maker, by which Canorder knows its own. */
  public static final String APPLICATION = "Canorder";

  private static final int NARROWEST = 8;
  private static final int WIDEST = 60;
  private static final int WIDEST_PROSE = 110;
  private static final int PROSE_LINE = 115;
  private static final int LINE_HEIGHT = 15;
  private static final int TALLEST_ROW = 400;
  private static final int MARGIN = 3;

  /** Excel's General format turns to an exponent past so many characters. */
  private static final int GENERAL_LENGTH = 11;

  private static final String WITHOUT_EXPONENT = "0.0##############";

  /** Beyond these, a number without an exponent would show as 0.0, or be too wide to show. */
  private static final double SMALLEST_PLAIN = 1e-15;

  private static final double LARGEST_PLAIN = 1e30;

  private WorkbookWriter() {}

  @SuppressWarnings("resource") // Finishing the workbook finishes its sheets.
  static void write(List<Sheet> sheets, OutputStream out) throws IOException {
    Workbook workbook = new Workbook(out, APPLICATION, "1.0");
    for (Sheet content : sheets) {
      Worksheet sheet = workbook.newWorksheet(content.name());
      for (int column = 0; column < content.table().headers().size(); column++) {
        fill(sheet, column, content);
      }
      sheet.freezePane(0, 1);
      sheet.repeatRows(0);
      sheet.pageOrientation("landscape");
      sheet.setFitToPage(true);
      sheet.fitToHeight((short) 0);
    }
    workbook.finish();
  }

  private static void fill(Worksheet sheet, int column, Sheet content) {
    OutputTable table = content.table();
    String header = table.headers().get(column);
    Style style = content.styles().get(header);
    int rows = table.rows().size();
    int width = Math.max(NARROWEST, header.length());
    boolean numeric = false;
    for (int row = 0; row < rows; row++) {
      Cell cell = table.rows().get(row).get(column);
      int needed = put(sheet, row + 1, column, cell);
      numeric |= cell instanceof Cell.Number;
      if (style != null && cell instanceof Cell.Number number) {
        needed = String.format(Locale.ROOT, "%,.2f", number.value()).length();
      }
      if (style == Style.PROSE && needed > PROSE_LINE) {
        wrap(sheet, row + 1, column, needed);
      }
      width = Math.max(width, needed);
    }
    sheet.value(0, column, WorkbookText.escape(header));
    sheet.style(0, column).bold().horizontalAlignment(numeric ? "right" : "left").set();
    if (style != null && rows > 0) {
      sheet.range(1, column, rows, column).style().format(style.format).set();
    }
    sheet.width(column, Math.min(width + MARGIN, style == Style.PROSE ? WIDEST_PROSE : WIDEST));
  }

  /** Not every spreadsheet fits a row to its text when it opens a file. */
  private static void wrap(Worksheet sheet, int row, int column, int characters) {
    sheet
        .style(row, column)
        .wrapText(true)
        .horizontalAlignment("left")
        .verticalAlignment("top")
        .set();
    sheet.rowHeight(row, Math.min(TALLEST_ROW, LINE_HEIGHT * (characters / PROSE_LINE + 1)));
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
    } else if (cell instanceof Cell.Number number && !ExcelLimits.holds(number.value())) {
      return put(sheet, row, column, Cell.text(Double.toString(number.value())));
    } else if (cell instanceof Cell.Number number) {
      double size = Math.abs(number.value());
      if (size > 0 && size < SMALLEST_PLAIN || size > LARGEST_PLAIN) {
        sheet.value(row, column, BigDecimal.valueOf(number.value()));
        return GENERAL_LENGTH;
      }
      sheet.value(row, column, new BigDecimal(plain));
      if (plain.length() <= GENERAL_LENGTH || size > 1e-4 && size < 1e11) {
        return Math.min(plain.length(), GENERAL_LENGTH);
      }
      sheet.style(row, column).format(size < 1 ? WITHOUT_EXPONENT : "0").set();
    }
    return plain.length();
  }
}
