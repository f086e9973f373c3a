package org.canorder.tables.workbook.xls;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.util.LittleEndian;
import org.canorder.core.input.InputException;
import org.canorder.tables.source.TableFileKind;
import org.canorder.tables.workbook.WorkbookFaults;

/**
 * The records of a binary xls workbook, out of their container and deciphered, from after the
 * first.
 *
 * @param unicode whether its texts are, as since Excel 97
 * @param early whether it is of Excel 3 or 4
 * @param loneSheet whether the records are those of one sheet, with no workbook around it
 */
record XlsRecords(RecordInputStream in, boolean unicode, boolean early, boolean loneSheet) {
  static final int EOF = 0x0A;

  private static final int BOF_3 = 0x209;
  private static final int BOF_4 = 0x409;
  private static final int BOF = 0x809;
  private static final int EXCEL_97 = 0x600;
  private static final int WORKSHEET = 0x10;

  /** The cipher is named within so many records after the first, if at all. */
  private static final int RECORDS_TO_CIPHER = 2;

  /** Synchronised, as Log4j in OSGi can deadlock if two threads are the first to use it. */
  static synchronized XlsRecords of(Path file) throws IOException, InputException {
    // POI logs through Log4j, which would complain on standard error that it has no provider.
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("log4j2.simplelogLevel", "OFF");
    boolean bare = isBeginning(LittleEndian.getUShort(TableFileKind.head(file)));
    byte[] bytes = bare ? Files.readAllBytes(file) : unpacked(file);
    ByteArrayInputStream plain = new ByteArrayInputStream(bytes);
    XlsRecords records = begin(plain);
    for (int count = 0; count < RECORDS_TO_CIPHER && records.in.hasNextRecord(); count++) {
      if (records.next() == FilePassRecord.sid) {
        EncryptionInfo cipher = cipher(file, records.in);
        return new XlsRecords(
            new RecordInputStream(plain, cipher, bytes.length - plain.available()),
            records.unicode,
            records.early,
            records.loneSheet);
      }
      records.in.readRemainder();
    }
    return begin(new ByteArrayInputStream(bytes));
  }

  /** Whether a record of this type begins a workbook, a sheet or a chart. */
  static boolean isBeginning(int type) {
    return type == BOF || type == BOF_3 || type == BOF_4;
  }

  /** Leaves what is unread of a record, and gives the type of the next. */
  int next() throws IOException {
    in.readRemainder();
    if (!in.hasNextRecord()) {
      throw new IOException("The records end within a sheet");
    }
    in.nextRecord();
    return in.getSid();
  }

  private static XlsRecords begin(InputStream bytes) throws IOException {
    RecordInputStream in = new RecordInputStream(bytes);
    in.nextRecord();
    if (!isBeginning(in.getSid())) {
      throw new IOException("The records have no beginning");
    }
    boolean early = in.getSid() != BOF;
    boolean unicode = in.readUShort() == EXCEL_97 && !early;
    boolean loneSheet = in.readUShort() == WORKSHEET;
    in.readRemainder();
    return new XlsRecords(in, unicode, early, loneSheet);
  }

  private static byte[] unpacked(Path file) throws IOException, InputException {
    // From a stream, as a mapped file would stay locked on Windows.
    try (InputStream in = Files.newInputStream(file);
        POIFSFileSystem container = new POIFSFileSystem(in)) {
      DirectoryNode root = container.getRoot();
      if (root.hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
        throw WorkbookFaults.locked(file);
      }
      // A file for two versions of Excel has both, and the newer records in the first.
      String name = root.hasEntryCaseInsensitive("Workbook") ? "Workbook" : "Book";
      if (!root.hasEntryCaseInsensitive(name)) {
        throw new InputException(
            file + " is an Office document, but no workbook. Save the table as CSV or xlsx.");
      }
      try (InputStream records =
          root.createDocumentInputStream(root.getEntryCaseInsensitive(name))) {
        return records.readAllBytes();
      }
    }
  }

  /** A workbook that is only protected from changes is enciphered with a well-known password. */
  private static EncryptionInfo cipher(Path file, RecordInputStream record) throws InputException {
    try {
      EncryptionInfo cipher = new FilePassRecord(record).getEncryptionInfo();
      if (cipher.getDecryptor().verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
        return cipher;
      }
    } catch (GeneralSecurityException | RuntimeException ignored) {
      // A cipher that is not known locks the workbook just the same.
    }
    throw WorkbookFaults.locked(file);
  }
}
