package org.canorder.mutation;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Workbooks as their parts by name. Files and parts are texts with a character for each byte. */
final class Workbooks {
  static final String SHEET = "xl/worksheets/sheet1.xml";

  private static final String MAIN =
      "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

  private Workbooks() {}

  /** The parts of any workbook, also one that was written as a stream. */
  static Map<String, String> read(Path file) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.put(
            entry.getName(),
            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1));
      }
    }
    // It holds the time of writing, which would keep a seed from repeating.
    parts.remove("docProps/core.xml");
    return parts;
  }

  /** The parts of what {@link #pack} gave, or none if the archive is damaged. */
  static Map<String, String> unpack(String workbook) {
    Map<String, String> parts = new LinkedHashMap<>();
    try (var zip =
        new ZipInputStream(
            new ByteArrayInputStream(workbook.getBytes(StandardCharsets.ISO_8859_1)))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.ISO_8859_1));
      }
    } catch (IOException | IllegalArgumentException e) {
      parts.clear();
    }
    return parts;
  }

  static String pack(Map<String, String> parts) {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        var entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.ISO_8859_1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.ISO_8859_1);
  }

  /** These parts with a CSV table in place of theirs, laid out as Excel does it. */
  static String withTable(Map<String, String> frame, String csv) {
    List<String> strings = new ArrayList<>();
    StringBuilder rows = new StringBuilder();
    List<String> lines = csv.lines().toList();
    for (int row = 1; row <= lines.size(); row++) {
      rows.append("<row r=\"").append(row).append("\">");
      char column = 'A';
      for (String value : lines.get(row - 1).split(",(?! )")) {
        if (!value.isEmpty()) {
          rows.append("<c r=\"")
              .append(column)
              .append(row)
              .append('"')
              .append(cell(value, strings))
              .append("</v></c>");
        }
        column++;
      }
      rows.append("</row>");
    }
    Map<String, String> parts = new LinkedHashMap<>(frame);
    parts.put(
        SHEET,
        "<worksheet "
            + MAIN
            + "><dimension ref=\"A1:S"
            + lines.size()
            + "\"/><sheetData>"
            + rows
            + "</sheetData></worksheet>");
    parts.put(
        "xl/sharedStrings.xml",
        String.format(
            Locale.ROOT,
            "<sst %s count=\"%d\" uniqueCount=\"%2$d\">%s</sst>",
            MAIN,
            strings.size(),
            strings.stream()
                .map(text -> "<si><t>" + text + "</t></si>")
                .collect(Collectors.joining())));
    parts.put(
        "xl/styles.xml",
        "<styleSheet "
            + MAIN
            + "><numFmts count=\"2\"><numFmt numFmtId=\"164\" formatCode=\"dd/mm/yyyy\"/><numFmt numFmtId=\"165\" formatCode=\"000\"/></numFmts>"
            + "<cellXfs count=\"4\"><xf numFmtId=\"0\"/><xf numFmtId=\"164\"/><xf numFmtId=\"165\"/><xf numFmtId=\"9\"/></cellXfs></styleSheet>");
    return pack(parts);
  }

  /** From a cell's attributes to its value. */
  private static String cell(String value, List<String> strings) {
    if (value.matches("\\d{4}-\\d\\d-\\d\\d")) {
      return " s=\"1\"><v>" + ChronoUnit.DAYS.between(DAY_ZERO, LocalDate.parse(value));
    }
    if (value.matches("-?[\\d.]+")) {
      return (value.contains(".") ? "><f>" + value + "*1</f><v>" : "><v>") + value;
    }
    if (!strings.contains(value)) {
      strings.add(value);
    }
    return " t=\"s\"><v>" + strings.indexOf(value);
  }
}
