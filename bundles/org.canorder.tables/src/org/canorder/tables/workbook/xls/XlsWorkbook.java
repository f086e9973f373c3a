package org.canorder.tables.workbook.xls;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.util.LittleEndian;
import org.canorder.core.input.InputException;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.workbook.HeldWorkbook;
import org.canorder.tables.workbook.HeldWorkbook.Grid;
import org.canorder.tables.workbook.Workbook;
import org.canorder.tables.workbook.WorkbookFaults;

/**
 * Reads a binary workbook of Excel 3 to 2003. Only records that bear on values are parsed, so an
 * odd drawing or formula cannot spoil a table. They are named as in Microsoft's [MS-XLS].
 */
public final class XlsWorkbook {
  private static final int BOUND_SHEET = 0x85;
  private static final int SST = 0xFC;
  private static final int MACRO_MODULE = 6;

  private final XlsRecords records;
  private final XlsTexts texts;
  private final XlsStyles styles;
  private final HeldWorkbook workbook;
  private final SortedMap<Integer, Grid> gridsByOffset = new TreeMap<>();

  private XlsWorkbook(Path file, XlsRecords records, ReadOptions options) {
    this.records = records;
    texts = new XlsTexts(file, records.in(), records.unicode(), options);
    styles = new XlsStyles(records, texts);
    workbook = new HeldWorkbook(file);
  }

  /** POI reports damage as unchecked faults. */
  public static Workbook read(Path file, ReadOptions options) throws InputException {
    try {
      return new XlsWorkbook(file, XlsRecords.of(file), options).read();
    } catch (IOException | RuntimeException e) {
      throw WorkbookFaults.damaged(file, e);
    }
  }

  private Workbook read() throws IOException, InputException {
    if (records.loneSheet()) {
      new XlsSheet(records, texts, styles, workbook.add("Sheet1")).read();
      return workbook;
    }
    readGlobals();
    for (Grid grid : gridsByOffset.values()) {
      int type = records.next();
      while (!XlsRecords.isBeginning(type)) {
        type = records.next();
      }
      new XlsSheet(records, texts, styles, grid).read();
    }
    return workbook;
  }

  private void readGlobals() throws IOException, InputException {
    for (int type = records.next(); type != XlsRecords.EOF; type = records.next()) {
      if (XlsRecords.isBeginning(type)) {
        throw new IOException("A sheet begins among the workbook's own records");
      }
      switch (type) {
        case BOUND_SHEET -> readTab(records.in());
        case SST -> texts.readShared();
        default -> styles.take(type);
      }
    }
  }

  private void readTab(RecordInputStream in) throws IOException {
    byte[] offset = new byte[Integer.BYTES];
    in.readPlain(offset, 0, offset.length);
    boolean hidden = (in.readUByte() & 3) != 0;
    boolean hasRecords = in.readUByte() != MACRO_MODULE;
    Grid grid = workbook.add(texts.read(in.readUByte()));
    if (hidden) {
      grid.hide();
    }
    if (hasRecords && gridsByOffset.put(LittleEndian.getInt(offset), grid) != null) {
      throw new IOException("Two sheets begin at one place");
    }
  }
}
