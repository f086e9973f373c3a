package org.canorder.tables.workbook;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.workbook.HeldWorkbook.Grid;

/** Reads an XML Spreadsheet 2003 (SpreadsheetML), which older systems export under the name xls. */
public final class XmlWorkbook {
  /** Such as Fixed, Short Date or Yes/No, in the place of a code. */
  private static final Pattern FORMAT_NAME = Pattern.compile("[A-Z][a-z]+([ /][A-Z][a-z]+)?");

  private final XmlCursor xml;
  private final Map<String, CellFormat> formats = new HashMap<>();
  private boolean from1904;

  private XmlWorkbook(XmlCursor xml) {
    this.xml = xml;
  }

  /** Reads the decoded text of a file. */
  public static Workbook read(Path file, Reader text) throws IOException, InputException {
    try {
      HeldWorkbook workbook = new HeldWorkbook(file);
      new XmlWorkbook(new XmlCursor(text)).fill(workbook);
      return workbook;
    } catch (XMLStreamException | RuntimeException e) {
      for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
        if (cause instanceof CharacterCodingException undecodable) {
          throw undecodable;
        }
      }
      throw WorkbookFaults.damaged(file, e);
    }
  }

  private void fill(HeldWorkbook workbook) throws XMLStreamException, InputException {
    String style = "";
    while (xml.next()) {
      if (xml.is("Style")) {
        style = xml.attribute("ID");
      } else if (xml.is("NumberFormat")) {
        formats.put(style, format(xml.attribute("Format")));
      } else if (xml.is("Date1904")) {
        from1904 = true;
      } else if (xml.is("Worksheet")) {
        readSheet(workbook.add(xml.attribute("Name")));
      }
    }
  }

  private void readSheet(Grid grid) throws XMLStreamException, InputException {
    int sheet = xml.depth();
    int row = 0;
    while (xml.nextWithin(sheet)) {
      if (xml.is("Row") && xml.depth() == sheet + 2) {
        row = xml.whole("Index", row + 1);
        int alike = xml.whole("Span", 0);
        readRow(grid, row);
        row += alike;
      } else if (xml.is("Visible") && xml.text().contains("Hidden")) {
        grid.hide();
      }
    }
  }

  private void readRow(Grid grid, int row) throws XMLStreamException, InputException {
    int outer = xml.depth();
    int column = -1;
    while (xml.nextWithin(outer)) {
      if (xml.is("Cell")) {
        column = xml.whole("Index", column + 2) - 1;
        int across = xml.whole("MergeAcross", 0);
        grid.merge(column, row, row + xml.whole("MergeDown", 0));
        grid.put(row, column, readCell());
        column += across;
      }
    }
  }

  private Field readCell() throws XMLStreamException {
    CellFormat format = formats.getOrDefault(xml.attribute("StyleID"), CellFormat.GENERAL);
    String formula = xml.attribute("Formula");
    Field field = formula.isEmpty() ? Field.EMPTY : new Field(Field.Kind.ERROR, formula);
    int cell = xml.depth();
    while (xml.nextWithin(cell)) {
      if (xml.is("Data")) {
        field = value(xml.attribute("Type"), xml.text(), format);
      } else {
        // A comment has Data too.
        xml.skip();
      }
    }
    return field;
  }

  private Field value(String type, String text, CellFormat format) {
    return switch (type) {
      case "Number" -> new SheetCells(from1904, false).number(text, format);
      case "DateTime" -> SheetCells.isoDate(text);
      case "Boolean" -> SheetCells.truth(XmlCursor.isTrue(text));
      case "Error" -> new Field(Field.Kind.ERROR, text);
      default -> Field.of(text);
    };
  }

  private static CellFormat format(String code) {
    if (FORMAT_NAME.matcher(code).matches()) {
      return code.endsWith("Date") || code.endsWith("Time") ? CellFormat.DATE : CellFormat.GENERAL;
    }
    return CellFormat.of(code);
  }
}
