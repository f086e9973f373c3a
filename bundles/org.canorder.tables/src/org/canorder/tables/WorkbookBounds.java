package org.canorder.tables;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.canorder.core.input.InputException;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * Checks the numbers in a workbook that its parser takes on trust. The parser fills a row up to any
 * column that a cell names, and looks for a shared text until the memory is full.
 */
final class WorkbookBounds {
  private final Path file;
  private final XMLInputFactory parsers = new InputFactoryImpl();
  private final Map<String, Long> textsByPart = new HashMap<>();
  private String textPart = "";
  private long lastTextUsed = -1;
  private long cells;
  private int column;

  WorkbookBounds(Path file) {
    this.file = file;
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  /** Takes in a part. A value that is no number or address is an unchecked fault. */
  void scan(String name, InputStream content) throws InputException {
    try {
      XMLStreamReader xml = parsers.createXMLStreamReader(content);
      int depth = 0;
      // Other parts, such as the order of calculation, also have elements called c.
      boolean inSheet = false;
      boolean sharedText = false;
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
          sharedText &= !"c".equals(xml.getLocalName());
        } else if (event == XMLStreamConstants.START_ELEMENT) {
          depth++;
          switch (xml.getLocalName()) {
            case "row" -> column = 0;
            case "c" -> sharedText |= inSheet && takeCell(xml);
            case "sheetData" -> inSheet = true;
            case "si" -> textsByPart.merge(key(name), depth == 2 ? 1L : 0L, Long::sum);
            case "Override" -> takeContentType(xml);
            default -> {
              if (sharedText && "v".equals(xml.getLocalName())) {
                takeTextIndex(xml.getElementText());
                depth--;
              }
            }
          }
        }
      }
    } catch (XMLStreamException ignored) {
      // A picture, or broken XML. If the part is needed, the parser stops at the same place.
    }
  }

  /** To follow the scan of all parts. */
  void checkSharedTexts() throws InputException {
    if (lastTextUsed >= textsByPart.getOrDefault(textPart, 0L)) {
      throw WorkbookArchive.damaged(file, "a cell refers to a text that it lacks");
    }
  }

  /** Says whether the cell's value is the index of a shared text. */
  private boolean takeCell(XMLStreamReader cell) throws InputException {
    String address = cell.getAttributeValue(null, "r");
    int next = address == null ? column + 1 : new CellAddress(address).getColumn() + 1;
    if (next < 1 || next > Limits.SHEET_COLUMNS) {
      throw WorkbookArchive.damaged(file, "a cell is beyond the last column of a sheet");
    }
    cells += Math.max(0, next - column);
    column = next;
    if (cells > Limits.WORKBOOK_CELLS) {
      throw Limits.tooManyCells(file, Limits.WORKBOOK_CELLS);
    }
    return "s".equals(cell.getAttributeValue(null, "t"));
  }

  private void takeTextIndex(String index) {
    if (!index.isEmpty()) {
      lastTextUsed = Math.max(lastTextUsed, Long.parseLong(index));
    }
  }

  private void takeContentType(XMLStreamReader entry) {
    if (Objects.toString(entry.getAttributeValue(null, "ContentType")).contains("sharedStrings")) {
      textPart = key(Objects.toString(entry.getAttributeValue(null, "PartName")));
    }
  }

  private static String key(String partName) {
    return partName.replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }
}
