package org.canorder.tables.workbook.xls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.RecordInputStream;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.workbook.CellFormat;
import org.canorder.tables.workbook.SheetCells;

/**
 * Takes in the records of an xls workbook that say what its cells mean. They come before the sheets
 * or, in a file that is one sheet, within it.
 */
final class XlsStyles {
  private static final int FORMAT_3 = 0x1E;
  private static final int DATE_1904 = 0x22;
  private static final int CODE_PAGE = 0x42;
  private static final int XF = 0xE0;
  private static final int XF_3 = 0x243;
  private static final int FORMAT = 0x41E;
  private static final int XF_4 = 0x443;

  private final RecordInputStream in;
  private final boolean early;
  private final XlsTexts texts;
  private final Map<Integer, CellFormat> formats = new HashMap<>();
  private final List<Integer> formatIds = new ArrayList<>();
  private SheetCells values = new SheetCells(false, false);

  XlsStyles(XlsRecords records, XlsTexts texts) {
    in = records.in();
    early = records.early();
    this.texts = texts;
  }

  /** Reads the current record if it is one of those. */
  void take(int type) throws InputException {
    switch (type) {
      case DATE_1904 -> values = new SheetCells(in.readUShort() == 1, false);
      case CODE_PAGE -> texts.readCodePage();
      case FORMAT, FORMAT_3 -> {
        int stated = type == FORMAT ? in.readUShort() : 0;
        formats.put(early ? formats.size() : stated, CellFormat.of(texts.readFormat()));
      }
      // In each, the font comes before the format.
      case XF -> formatIds.add(in.readInt() >>> Short.SIZE);
      case XF_3, XF_4 -> formatIds.add(in.readUShort() >>> Byte.SIZE);
      default -> in.readRemainder();
    }
  }

  Field number(double value, int style) {
    return values.number(value, CellFormat.ofStyle(style, formatIds, formats));
  }
}
