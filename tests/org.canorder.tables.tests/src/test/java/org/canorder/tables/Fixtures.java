package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.canorder.core.input.InputException;
import org.canorder.tables.read.TableReader;

/** What the tests of this module share. */
final class Fixtures {
  static final Path EXAMPLES = Path.of(System.getProperty("canorder.root"), "examples");

  private Fixtures() {}

  /** The rows under a header that has a column called item. */
  static List<Row> rows(Path file, ReadOptions options) throws InputException {
    List<Row> rows = new ArrayList<>();
    try (TableReader reader = TableReader.open(file, options, "item"::equals)) {
      for (Optional<Row> row = reader.next(); row.isPresent(); row = reader.next()) {
        rows.add(row.get());
      }
    }
    return rows;
  }

  static List<String> texts(Row row) {
    return row.fields().stream().map(Field::text).toList();
  }

  /** The rows under the header, each as its texts joined by bars. */
  static List<String> lines(Path file) throws InputException {
    return rows(file, ReadOptions.DETECT).stream()
        .map(row -> String.join("|", texts(row)))
        .toList();
  }

  static TableReader reader(Path file) throws InputException {
    return TableReader.open(file, ReadOptions.DETECT, "item"::equals);
  }

  /** A file of this module's resources. */
  static Path resource(String name) {
    return Path.of(
        System.getProperty("canorder.root"),
        "tests/org.canorder.tables.tests/src/test/resources",
        name);
  }

  static String refusal(Path file, ReadOptions options) {
    return assertThrows(InputException.class, () -> rows(file, options)).getMessage();
  }

  static void assertSays(String message, String... parts) {
    for (String part : parts) {
      assertTrue(message.contains(part), () -> "Expected " + part + " in: " + message);
    }
  }

  static void assertFaults(List<String> faults, String... expected) {
    assertEquals(expected.length, faults.size(), faults::toString);
    for (int at = 0; at < expected.length; at++) {
      assertSays(faults.get(at), expected[at]);
    }
  }

  static Map<String, byte[]> unzip(Path file) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return parts;
  }

  static Path zip(Map<String, byte[]> parts, Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue());
      }
    }
    return file;
  }
}
