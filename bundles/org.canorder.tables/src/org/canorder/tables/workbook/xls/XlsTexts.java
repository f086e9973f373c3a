package org.canorder.tables.workbook.xls;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.UserOption;
import org.canorder.tables.workbook.WorkbookFaults;

/** Reads the texts in the records of an xls workbook: Unicode since Excel 97, else a code page. */
final class XlsTexts {
  private static final int WIDE = 1;
  private static final int PHONETIC = 4;
  private static final int RICH = 8;
  private static final int BYTES_A_RUN = 4;

  private final Path file;
  private final RecordInputStream in;
  private final boolean unicode;
  private final ReadOptions options;
  private final List<Field> shared = new ArrayList<>();
  private Charset codePage;

  XlsTexts(Path file, RecordInputStream in, boolean unicode, ReadOptions options) {
    this.file = file;
    this.in = in;
    this.unicode = unicode;
    this.options = options;
    codePage = options.encoding().orElse(Charset.forName("windows-1252"));
  }

  void readCodePage() throws InputException {
    int number = in.readUShort();
    if (unicode || options.encoding().isPresent()) {
      return;
    }
    String name =
        switch (number) {
          case 367, 1200, 32_769 -> "windows-1252";
          case 10_000, 32_768 -> "x-MacRoman";
          case 65_001 -> "UTF-8";
          default -> Charset.isSupported("windows-" + number) ? "windows-" + number : "cp" + number;
        };
    if (!Charset.isSupported(name)) {
      throw new InputException(
          file
              + " is in the unknown code page "
              + number
              + ". Save it as xlsx, or name the encoding with "
              + options.names().of(UserOption.ENCODING)
              + ".");
    }
    codePage = Charset.forName(name);
  }

  /** Goes by the records, as some programs state more texts than they write. */
  void readShared() {
    in.readInt(); // How often they are used.
    int stated = in.readInt();
    while (shared.size() < stated
        && (in.remaining() > 0 || in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid)) {
      shared.add(Field.of(read(in.readUShort())));
    }
  }

  Field shared(int index) throws InputException {
    if (index < 0 || index >= shared.size()) {
      throw WorkbookFaults.lackingText(file);
    }
    return shared.get(index);
  }

  String readFormat() {
    return read(unicode ? in.readUShort() : in.readUByte());
  }

  /** The text whose length has just been read. */
  String read(int length) {
    if (!unicode) {
      byte[] bytes = new byte[length];
      in.readFully(bytes);
      return new String(bytes, codePage);
    }
    if (length == 0 && in.remaining() == 0) {
      return "";
    }
    int flags = in.readUByte();
    long extras = (flags & RICH) == 0 ? 0 : BYTES_A_RUN * in.readUShort();
    extras += (flags & PHONETIC) == 0 ? 0 : in.readInt();
    String text =
        (flags & WIDE) == 0 ? in.readCompressedUnicode(length) : in.readUnicodeLEString(length);
    for (long skipped = 0; skipped < extras; skipped++) {
      in.readByte();
    }
    return text;
  }
}
