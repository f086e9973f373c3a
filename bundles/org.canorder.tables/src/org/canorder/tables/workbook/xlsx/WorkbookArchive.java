package org.canorder.tables.workbook.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.canorder.core.input.InputException;
import org.canorder.tables.TableLimits;
import org.canorder.tables.workbook.XmlCursor;

/** The zip archive of an xlsx workbook. It checks each part before any of that is parsed. */
final class WorkbookArchive implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final String MERGE = "mergeCell";

  private final Path file;
  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new HashMap<>();
  private final Map<String, Boolean> mergesByCheckedPart = new HashMap<>();

  WorkbookArchive(Path file) throws IOException {
    this.file = file;
    // Under UTF-8, a picture that is named in a code page would spoil the whole archive.
    zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    Collections.list(zip.entries()).forEach(part -> parts.put(key(part.getName()), part));
  }

  void checkStatedSizes() throws InputException {
    long total = 0;
    for (ZipEntry part : parts.values()) {
      long size = part.getSize();
      if (size > TableLimits.UNPACKED_BYTES - total
          || size > TableLimits.MEGABYTE
              && size / TableLimits.PACKING_RATIO > part.getCompressedSize()) {
        throw tooLarge();
      }
      total += size;
    }
  }

  boolean has(String name) {
    return parts.containsKey(key(name));
  }

  /** A part whose content will be held in memory. It is closed with the archive. */
  @SuppressWarnings("resource")
  XmlCursor held(String name) throws IOException, XMLStreamException, InputException {
    if (part(name).getSize() > TableLimits.UNPACKED_PART_BYTES) {
      throw tooLarge();
    }
    return new XmlCursor(streamed(name));
  }

  InputStream streamed(String name) throws IOException {
    check(name);
    return zip.getInputStream(part(name));
  }

  /** Merged ranges come after a sheet's rows; this spares most sheets a parse to find none. */
  boolean mayHaveMerges(String name) throws IOException {
    check(name);
    return mergesByCheckedPart.get(name);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private ZipEntry part(String name) throws IOException {
    if (!has(name)) {
      throw new IOException(name + " is not in the archive");
    }
    return parts.get(key(name));
  }

  /** A stated size may be false, and unpacking checks neither it nor the checksum. */
  private void check(String name) throws IOException {
    if (mergesByCheckedPart.containsKey(name)) {
      return;
    }
    ZipEntry part = part(name);
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[BUFFER_BYTES];
    long size = 0;
    boolean merges = false;
    String tail = "";
    try (InputStream in = zip.getInputStream(part)) {
      for (int count = in.read(buffer);
          count >= 0 && size <= part.getSize();
          count = in.read(buffer)) {
        checksum.update(buffer, 0, count);
        size += count;
        String text = tail + new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
        merges |= text.contains(MERGE);
        tail = text.substring(Math.max(0, text.length() - MERGE.length()));
      }
    }
    if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
      throw new IOException(name + " is not what the archive says");
    }
    mergesByCheckedPart.put(name, merges);
  }

  private InputException tooLarge() {
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s is too large when unpacked. The limits are %,d MB in all, %d MB of text, and %d times the packed size. Save the sheet as CSV.",
            file,
            TableLimits.UNPACKED_BYTES / TableLimits.MEGABYTE,
            TableLimits.UNPACKED_PART_BYTES / TableLimits.MEGABYTE,
            TableLimits.PACKING_RATIO));
  }

  /** Programs differ in case, in the kind of slash and in how they write a space. */
  private static String key(String name) {
    return name.replace('\\', '/')
        .replace("%20", " ")
        .replaceFirst("^/", "")
        .toLowerCase(Locale.ROOT);
  }
}
