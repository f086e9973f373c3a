package org.canorder.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.canorder.core.input.InputException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** Checks the zip archive of a workbook before any of it is parsed. */
final class WorkbookArchive {
  private static final String MEND = " Open it in a spreadsheet and save it again as xlsx or CSV.";

  private WorkbookArchive() {}

  static ReadableWorkbook open(Path file) throws IOException, InputException {
    boolean styled;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> parts = Collections.list(zip.entries());
      if (parts.stream().noneMatch(part -> part.getName().matches("(?i).*workbook\\d*\\.xml"))) {
        throw new InputException(
            file + " is a zip archive, but no xlsx workbook. Save the table as CSV or xlsx.");
      }
      checkStatedSizes(file, parts);
      WorkbookBounds bounds = new WorkbookBounds(file);
      for (ZipEntry part : parts) {
        checkContent(zip, part);

        try (InputStream content = zip.getInputStream(part)) {
          bounds.scan(part.getName(), content);
        }
      }
      bounds.checkSharedTexts();
      styled = parts.stream().anyMatch(part -> part.getName().endsWith("styles.xml"));
    }
    return new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true));
  }

  static InputException damaged(Path file, Exception cause) {
    return new InputException(file + " is a damaged or incomplete workbook." + MEND, cause);
  }

  static InputException damaged(Path file, String cause) {
    return new InputException(file + " is a damaged workbook: " + cause + "." + MEND);
  }

  private static void checkStatedSizes(Path file, List<? extends ZipEntry> parts)
      throws InputException {
    long total = 0;
    for (ZipEntry part : parts) {
      long size = part.getSize();
      boolean streamed = part.getName().contains("worksheets/");
      long room =
          Math.min(
              Limits.UNPACKED_BYTES - total,
              streamed ? Long.MAX_VALUE : Limits.UNPACKED_PART_BYTES);
      if (size > room
          || size > Limits.MEGABYTE && size / Limits.PACKING_RATIO > part.getCompressedSize()) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "%s is too large when unpacked. The limits are %,d MB in all, %d MB of text, and %d times the packed size. Save the sheet as CSV.",
                file,
                Limits.UNPACKED_BYTES / Limits.MEGABYTE,
                Limits.UNPACKED_PART_BYTES / Limits.MEGABYTE,
                Limits.PACKING_RATIO));
      }
      total += size;
    }
  }

  /** A stated size may be false, and the parser checks neither it nor the checksum. */
  private static void checkContent(ZipFile zip, ZipEntry part) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 14];
    long size = 0;
    try (InputStream in = zip.getInputStream(part)) {
      for (int count = in.read(buffer);
          count >= 0 && size <= part.getSize();
          count = in.read(buffer)) {
        checksum.update(buffer, 0, count);
        size += count;
      }
    }
    if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
      throw new IOException(part.getName() + " is not what the archive says");
    }
  }
}
