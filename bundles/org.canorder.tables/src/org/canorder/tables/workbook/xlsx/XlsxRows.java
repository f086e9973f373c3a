package org.canorder.tables.workbook.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.Row;
import org.canorder.tables.TableLimits;
import org.canorder.tables.source.RowSource;
import org.canorder.tables.source.TableFileKind;
import org.canorder.tables.workbook.SheetCells;
import org.canorder.tables.workbook.WorkbookFaults;
import org.canorder.tables.workbook.XmlCursor;

/** Streams the rows of one sheet of an xlsx workbook. */
final class XlsxRows implements RowSource {
  private static final int LETTERS = 26;

  /** In worksheet and sheetData. The anchor of a button has an element called row too. */
  private static final int ROW_DEPTH = 3;

  private final Path file;
  private final InputStream content;
  private final XmlCursor xml;
  private final XlsxCells cells;
  private int number;
  private long cellCount;

  XlsxRows(Path file, InputStream content, XlsxCells cells) throws XMLStreamException {
    this.file = file;
    this.content = content;
    this.cells = cells;
    xml = new XmlCursor(content);
  }

  /** From 0 for an address such as A7; -1 if it has no letters, and past XFD if it is. */
  static int columnOf(String address) {
    int column = 0;
    for (int at = 0; at < address.length() && column <= TableLimits.SHEET_COLUMNS; at++) {
      char letter = Character.toUpperCase(address.charAt(at));
      if (letter >= 'A' && letter <= 'Z') {
        column = column * LETTERS + letter - 'A' + 1;
      }
    }
    return column - 1;
  }

  @Override
  public Optional<Row> next() throws InputException {
    try {
      while (xml.next()) {
        if (xml.depth() == ROW_DEPTH && xml.is("row")) {
          number = xml.whole("r", number + 1);
          List<Field> fields = fields();
          if (!fields.isEmpty()) {
            return Optional.of(new Row(number, List.copyOf(fields)));
          }
        }
      }
      return Optional.empty();
    } catch (XMLStreamException | RuntimeException e) {
      throw WorkbookFaults.damaged(file, e);
    }
  }

  @Override
  public void close() throws InputException {
    try {
      content.close();
    } catch (IOException e) {
      throw TableFileKind.unreadable(file, e);
    }
  }

  private List<Field> fields() throws XMLStreamException, InputException {
    List<Field> fields = new ArrayList<>();
    int column = -1;
    int width = 0;
    while (xml.nextWithin(ROW_DEPTH)) {
      if (xml.is("c")) {
        int stated = columnOf(xml.attribute("r"));
        column = stated < 0 ? column + 1 : stated;
        if (column >= TableLimits.SHEET_COLUMNS) {
          throw WorkbookFaults.beyondLastColumn(file);
        }
        width = Math.max(width, column + 1);
        SheetCells.put(fields, column, cells.read(xml));
      }
    }
    cellCount += width;
    if (cellCount > TableLimits.WORKBOOK_CELLS) {
      throw TableLimits.tooManyCells(file, TableLimits.WORKBOOK_CELLS);
    }
    return fields;
  }
}
