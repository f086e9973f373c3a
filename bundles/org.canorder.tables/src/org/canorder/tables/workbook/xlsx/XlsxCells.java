package org.canorder.tables.workbook.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.workbook.CellFormat;
import org.canorder.tables.workbook.SheetCells;
import org.canorder.tables.workbook.WorkbookFaults;
import org.canorder.tables.workbook.WorkbookText;
import org.canorder.tables.workbook.XmlCursor;

/** Reads the cells of an xlsx workbook, with the texts and styles that all its sheets share. */
final class XlsxCells {
  private final Path file;
  private final SheetCells values;
  private final List<Field> texts;
  private final Map<Integer, CellFormat> formats = new HashMap<>();
  private final List<Integer> formatIds = new ArrayList<>();

  XlsxCells(Path file, WorkbookArchive archive, XlsxLinks links, SheetCells values)
      throws IOException, XMLStreamException, InputException {
    this.file = file;
    this.values = values;
    Optional<String> textPart = links.ofType("sharedStrings", "sharedStrings.xml");
    texts = textPart.isPresent() ? texts(archive.held(textPart.get())) : List.of();
    Optional<String> stylePart = links.ofType("styles", "styles.xml");
    if (stylePart.isPresent()) {
      readStyles(archive.held(stylePart.get()));
    }
  }

  /** The cell at whose start the cursor is. */
  Field read(XmlCursor xml) throws XMLStreamException, InputException {
    String type = xml.attribute("t");
    int style = xml.whole("s", 0);
    Optional<String> value = Optional.empty();
    Optional<String> formula = Optional.empty();
    int cell = xml.depth();
    while (xml.nextWithin(cell)) {
      switch (xml.name()) {
        case "v" -> value = Optional.of(xml.text());
        case "f" -> formula = Optional.of(xml.text());
        case "is" -> {
          return richText(xml);
        }
        default -> xml.skip();
      }
    }
    // Only a formula that gives text can have an empty result.
    if (value.isEmpty() || value.get().isBlank() && !"str".equals(type)) {
      return formula.map(text -> new Field(Field.Kind.ERROR, "=" + text)).orElse(Field.EMPTY);
    }
    return switch (type) {
      case "s" -> sharedText(Long.parseLong(value.get().strip()));
      case "str", "inlineStr" -> Field.of(WorkbookText.unescape(value.get()));
      case "b" -> SheetCells.truth(XmlCursor.isTrue(value.get()));
      case "e" -> new Field(Field.Kind.ERROR, value.get());
      case "d" -> SheetCells.isoDate(value.get());
      default -> values.number(value.get(), CellFormat.ofStyle(style, formatIds, formats));
    };
  }

  private Field sharedText(long index) throws InputException {
    if (index < 0 || index >= texts.size()) {
      throw WorkbookFaults.lackingText(file);
    }
    return texts.get((int) index);
  }

  private static List<Field> texts(XmlCursor xml) throws XMLStreamException {
    List<Field> texts = new ArrayList<>();
    while (xml.next()) {
      if (xml.is("si")) {
        texts.add(richText(xml));
      }
    }
    return texts;
  }

  /** Joins the runs of a text, without those that only say how it is pronounced. */
  private static Field richText(XmlCursor xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int outer = xml.depth();
    while (xml.nextWithin(outer)) {
      if (xml.is("rPh")) {
        xml.skip();
      } else if (xml.is("t")) {
        text.append(xml.text());
      }
    }
    return Field.of(WorkbookText.unescape(text.toString()));
  }

  private void readStyles(XmlCursor xml) throws XMLStreamException {
    // Named styles and conditional formats have elements of the same names.
    String section = "";
    while (xml.next()) {
      if (xml.depth() == 2) {
        section = xml.name();
      } else if ("numFmts".equals(section) && xml.is("numFmt")) {
        formats.put(xml.whole("numFmtId", 0), CellFormat.of(xml.attribute("formatCode")));
      } else if ("cellXfs".equals(section) && xml.is("xf")) {
        formatIds.add(xml.whole("numFmtId", 0));
      }
    }
  }
}
