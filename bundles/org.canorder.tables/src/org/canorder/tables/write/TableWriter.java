package org.canorder.tables.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.canorder.core.input.InputException;
import org.canorder.model.AtomicFile;
import org.canorder.tables.FormulaGuard;
import org.canorder.tables.source.TableFileKind;

/** Writes tables as CSV or xlsx, so that text stays text and numbers stay numbers. */
public final class TableWriter {
  private TableWriter() {}

  /** Prints CSV for other programs: commas, decimal points and line feeds. */
  public static void csv(OutputTable table, Appendable out) throws IOException {
    csv(table, out, "\n");
  }

  /** Whether a file's name is one that {@link #write} accepts. */
  public static boolean canWrite(Path file) {
    return Set.of("csv", "xlsx").contains(TableFileKind.extension(file));
  }

  /**
   * Saves a table as CSV or xlsx, by the file's extension. A failed save leaves the old file.
   *
   * @throws InputException if the extension is neither, or the table does not fit on a sheet
   * @throws IOException with a message for the user
   */
  public static void write(OutputTable table, Path file) throws InputException, IOException {
    checkName(file);
    if (isWorkbook(file)) {
      write(List.of(new Sheet("Table", table, Map.of())), file);
    } else {
      AtomicFile.write(file, out -> csvFile(table, out));
    }
  }

  /**
   * Saves a workbook. A failed save leaves the old file.
   *
   * @throws InputException if a table does not fit on a sheet
   * @throws IOException with a message for the user
   */
  public static void write(List<Sheet> sheets, Path file) throws InputException, IOException {
    for (Sheet sheet : sheets) {
      ExcelLimits.check(sheet, file);
    }
    AtomicFile.write(file, out -> WorkbookWriter.write(sheets, out));
  }

  /** Refuses a file whose name ends in neither .csv nor .xlsx. */
  public static void checkName(Path file) throws InputException {
    if (!canWrite(file)) {
      throw new InputException(file + " cannot hold a table. End its name with .csv or .xlsx.");
    }
  }

  /** Whether a file is named as a workbook. */
  public static boolean isWorkbook(Path file) {
    return "xlsx".equals(TableFileKind.extension(file));
  }

  /** Without the byte-order mark, Excel would read the file in a code page. */
  private static void csvFile(OutputTable table, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    text.write(0xFEFF);
    csv(table, text, "\r\n");
    text.flush();
  }

  private static void csv(OutputTable table, Appendable out, String lineEnd) throws IOException {
    out.append(line(table.headers().stream().map(Cell::text).toList())).append(lineEnd);
    for (List<Cell> row : table.rows()) {
      out.append(line(row)).append(lineEnd);
    }
  }

  private static String line(List<Cell> cells) {
    return cells.stream()
        .map(
            cell ->
                cell instanceof Cell.Text
                    ? quoted(FormulaGuard.protect(cell.plain()))
                    : cell.plain())
        .collect(Collectors.joining(","));
  }

  /** Semicolons and tabs are quoted too, as a spreadsheet may be set to split at them. */
  private static String quoted(String text) {
    boolean needed = text.chars().anyMatch(letter -> ",;\t\"\r\n".indexOf(letter) >= 0);
    return needed ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
