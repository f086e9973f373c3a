package org.canorder.tables.workbook.xls;

import java.io.IOException;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.util.RKUtil;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.workbook.HeldWorkbook.Grid;
import org.canorder.tables.workbook.SheetCells;

/** Reads the records of one sheet of an xls workbook, from after its BOF. */
final class XlsSheet {
  private static final int FORMULA = 0x06;
  private static final int MUL_RK = 0xBD;
  private static final int RICH_LABEL = 0xD6;
  private static final int MERGE_CELLS = 0xE5;
  private static final int LABEL_SST = 0xFD;
  private static final int NUMBER = 0x203;
  private static final int LABEL = 0x204;
  private static final int BOOL_ERR = 0x205;
  private static final int FORMULA_3 = 0x206;
  private static final int STRING = 0x207;
  private static final int RK = 0x27E;
  private static final int FORMULA_4 = 0x406;

  private static final int RK_CELL_BYTES = 6;

  /** The top two bytes of a formula's result that is no number. */
  private static final int NO_NUMBER = 0xFFFF;

  private final XlsRecords records;
  private final RecordInputStream in;
  private final XlsTexts texts;
  private final XlsStyles styles;
  private final Grid grid;
  private int row;
  private int column;

  XlsSheet(XlsRecords records, XlsTexts texts, XlsStyles styles, Grid grid) {
    this.records = records;
    in = records.in();
    this.texts = texts;
    this.styles = styles;
    this.grid = grid;
  }

  void read() throws IOException, InputException {
    // A chart on the sheet has a BOF and an EOF of its own, and copies of cells between them.
    int depth = 1;
    while (depth > 0) {
      int type = records.next();
      if (XlsRecords.isBeginning(type)) {
        depth++;
      } else if (type == XlsRecords.EOF) {
        depth--;
      } else if (depth == 1) {
        readRecord(type);
      }
    }
  }

  private void readRecord(int type) throws InputException {
    switch (type) {
      case FORMULA, FORMULA_3, FORMULA_4, RICH_LABEL, LABEL_SST, NUMBER, LABEL, BOOL_ERR -> {
        readPlace();
        put(value(type, in.readUShort()));
      }
      case RK, MUL_RK -> {
        readPlace();
        while (in.remaining() >= RK_CELL_BYTES) {
          int style = in.readUShort();
          put(styles.number(RKUtil.decodeNumber(in.readInt()), style));
          column++;
        }
      }
      // The text that the formula before it gives.
      case STRING -> put(Field.of(texts.read(in.readUShort())));
      case MERGE_CELLS -> readMerges();
      default -> styles.take(type);
    }
  }

  private Field value(int type, int style) throws InputException {
    return switch (type) {
      case NUMBER -> styles.number(Double.longBitsToDouble(in.readLong()), style);
      case LABEL_SST -> texts.shared(in.readInt());
      case FORMULA, FORMULA_3, FORMULA_4 -> result(in.readLong(), style);
      case BOOL_ERR -> {
        int value = in.readUByte();
        yield in.readUByte() == 0 ? SheetCells.truth(value != 0) : error(value);
      }
      default -> Field.of(texts.read(in.readUShort()));
    };
  }

  /** The lowest byte tells a truth value from an error and from text, and the third holds it. */
  private Field result(long bits, int style) {
    if (bits >>> 48 != NO_NUMBER) {
      return styles.number(Double.longBitsToDouble(bits), style);
    }
    int value = (int) (bits >> 16) & 0xFF;
    return switch ((int) bits & 0xFF) {
      case 1 -> SheetCells.truth(value != 0);
      case 2 -> error(value);
      default -> Field.EMPTY;
    };
  }

  private static Field error(int code) {
    return new Field(
        Field.Kind.ERROR,
        switch (code) {
          case 0x00 -> "#NULL!";
          case 0x07 -> "#DIV/0!";
          case 0x0F -> "#VALUE!";
          case 0x17 -> "#REF!";
          case 0x1D -> "#NAME?";
          case 0x24 -> "#NUM!";
          default -> "#N/A";
        });
  }

  private void readMerges() {
    for (int left = in.readUShort(); left > 0; left--) {
      int firstRow = in.readUShort() + 1;
      int lastRow = in.readUShort() + 1;
      grid.merge(in.readUShort(), firstRow, lastRow);
      in.readUShort(); // The last column.
    }
  }

  private void readPlace() {
    row = in.readUShort() + 1;
    column = in.readUShort();
  }

  private void put(Field field) throws InputException {
    grid.put(row, column, field);
  }
}
