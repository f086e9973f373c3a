package org.canorder.tables.workbook.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.canorder.core.input.InputException;
import org.canorder.tables.source.MergedRange;
import org.canorder.tables.source.RowSource;
import org.canorder.tables.source.TableFileKind;
import org.canorder.tables.workbook.MergedRows;
import org.canorder.tables.workbook.SheetCells;
import org.canorder.tables.workbook.Workbook;
import org.canorder.tables.workbook.WorkbookFaults;
import org.canorder.tables.workbook.WorkbookText;
import org.canorder.tables.workbook.XmlCursor;
import org.canorder.tables.write.WorkbookWriter;

/** An xlsx or xlsm workbook. Its shared texts and styles are held, and its sheets are streamed. */
public final class XlsxWorkbook implements Workbook {
  private final Path file;
  private final WorkbookArchive archive;
  private final List<Tab> tabs = new ArrayList<>();
  private final Map<Tab, String> parts = new HashMap<>();
  private final Map<Tab, List<MergedRange>> merges = new HashMap<>();
  private final XlsxCells cells;

  private XlsxWorkbook(Path file, WorkbookArchive archive)
      throws IOException, XMLStreamException, InputException {
    this.file = file;
    this.archive = archive;
    archive.checkStatedSizes();
    XlsxLinks root = new XlsxLinks(archive, "");
    String main = root.ofType("officeDocument", "xl/workbook.xml").orElseThrow(this::noWorkbook);
    if (main.endsWith(".bin")) {
      throw new InputException(
          file + " is a binary Excel workbook (.xlsb). Save the table as CSV or xlsx.");
    }
    XlsxLinks links = new XlsxLinks(archive, main);
    boolean from1904 = readMain(archive.held(main), links);
    cells = new XlsxCells(file, archive, links, new SheetCells(from1904, isOurs(root)));
  }

  /** Opens a workbook, which the caller must close. */
  @SuppressWarnings("resource") // The workbook closes its archive.
  public static Workbook open(Path file) throws InputException {
    try {
      WorkbookArchive archive = new WorkbookArchive(file);
      try {
        return new XlsxWorkbook(file, archive);
      } catch (IOException | XMLStreamException | InputException | RuntimeException e) {
        archive.close();
        throw e;
      }
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw WorkbookFaults.damaged(file, e);
    }
  }

  @Override
  public List<Tab> tabs() {
    return List.copyOf(tabs);
  }

  @Override
  @SuppressWarnings("resource") // The caller closes the rows, and they their stream.
  public RowSource open(Tab tab) throws InputException {
    if (!parts.containsKey(tab)) {
      return Optional::empty;
    }
    try {
      if (!merges.containsKey(tab)) {
        merges.put(tab, mergedRanges(parts.get(tab)));
      }
      return new MergedRows(
          new XlsxRows(file, archive.streamed(parts.get(tab)), cells), merges.get(tab));
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw WorkbookFaults.damaged(file, e);
    }
  }

  @Override
  public void close() throws InputException {
    try {
      archive.close();
    } catch (IOException e) {
      throw TableFileKind.unreadable(file, e);
    }
  }

  /** Lists the sheets, and says whether days count from 1904. */
  private boolean readMain(XmlCursor xml, XlsxLinks links)
      throws IOException, XMLStreamException, InputException {
    if (!xml.next() || !xml.is("workbook")) {
      throw noWorkbook();
    }
    boolean from1904 = false;
    while (xml.next()) {
      if (xml.is("workbookPr")) {
        from1904 |= XmlCursor.isTrue(xml.attribute("date1904"));
      } else if (xml.is("sheet")) {
        Tab tab =
            new Tab(
                tabs.size(),
                WorkbookText.unescape(xml.attribute("name")),
                !xml.attribute("state").matches("hidden|veryHidden"));
        tabs.add(tab);
        links.withId(xml.attribute("id")).ifPresent(part -> parts.put(tab, part));
      }
    }
    return from1904;
  }

  /** An exported table must come back with every digit. A spreadsheet signs what it saves again. */
  private boolean isOurs(XlsxLinks root) throws IOException, InputException {
    Optional<String> properties = root.ofType("extended-properties", "docProps/app.xml");
    if (properties.isEmpty()) {
      return false;
    }
    try {
      XmlCursor xml = archive.held(properties.get());
      while (xml.next()) {
        if (xml.is("Application")) {
          return WorkbookWriter.APPLICATION.equals(xml.text());
        }
      }
      return false;
    } catch (XMLStreamException e) {
      // No cell depends on this part.
      return false;
    }
  }

  private List<MergedRange> mergedRanges(String part) throws IOException, XMLStreamException {
    List<MergedRange> ranges = new ArrayList<>();
    if (archive.mayHaveMerges(part)) {
      try (InputStream content = archive.streamed(part)) {
        XmlCursor xml = new XmlCursor(content);
        while (xml.next()) {
          if (xml.is("mergeCell") && xml.attribute("ref").matches("([A-Z]+\\d+:?){2}")) {
            String[] corners = xml.attribute("ref").split(":");
            ranges.add(
                new MergedRange(
                    XlsxRows.columnOf(corners[0]),
                    rowOf(corners[0]),
                    rowOf(corners[corners.length - 1])));
          }
        }
      }
    }
    return ranges;
  }

  private static int rowOf(String address) {
    return Integer.parseInt(address.replaceFirst("[A-Z]+", ""));
  }

  private InputException noWorkbook() {
    return new InputException(
        file + " is a zip archive, but no xlsx workbook. Save the table as CSV or xlsx.");
  }
}
