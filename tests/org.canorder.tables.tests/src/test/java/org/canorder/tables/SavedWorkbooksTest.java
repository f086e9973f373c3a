package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.canorder.core.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The workbooks that LibreOffice saved from lines.csv, whole and damaged. */
@Timeout(60)
class SavedWorkbooksTest {
  private static final int CASES = 300;

  private final Random random = new Random(1);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"lines.xlsx", "lines.xls", "lines.xml"})
  void aWorkbookHasTheRowsOfItsCsv(String name) throws InputException {
    assertEquals(
        Fixtures.lines(Fixtures.resource("lines.csv")), Fixtures.lines(Fixtures.resource(name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lines.xlsx", "lines.xls", "lines.xml"})
  void aDamagedFileIsReadOrRefusedByName(String name) throws IOException {
    byte[] whole = Files.readAllBytes(Fixtures.resource(name));
    assertRefusals(file -> Files.write(file, damaged(whole)));
  }

  @Test
  void aDamagedPageIsReadOrRefusedByName() throws IOException {
    byte[] whole = FalseXlsTest.PAGE.getBytes(StandardCharsets.UTF_8);
    assertRefusals(file -> Files.write(file, damaged(whole)));
  }

  @Test
  void damageWithinASoundArchiveIsReadOrRefusedByName() throws IOException {
    assertRefusals(
        file -> {
          Map<String, byte[]> parts = Fixtures.unzip(Fixtures.resource("lines.xlsx"));
          String part = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
          parts.put(part, damaged(parts.get(part)));
          Fixtures.zip(parts, file);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"lines.xlsx", "lines.xls", "lines.xml"})
  void aWorkbookThatIsCutOffIsRefused(String name) throws IOException {
    byte[] whole = Files.readAllBytes(Fixtures.resource(name));
    Path file = Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length * 3 / 4));
    Fixtures.assertSays(Fixtures.refusal(file, ReadOptions.DETECT), "incomplete");
  }

  @FunctionalInterface
  private interface Damage {
    void write(Path file) throws IOException;
  }

  /** Anything thrown but a refusal fails the test. */
  private void assertRefusals(Damage damage) throws IOException {
    Path file = folder.resolve("case.xls");
    int refused = 0;
    for (int count = 0; count < CASES; count++) {
      damage.write(file);
      try {
        Fixtures.lines(file);
      } catch (InputException e) {
        Fixtures.assertSays(e.getMessage(), "case.xls");
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < CASES, refused + " were refused");
  }

  private byte[] damaged(byte[] whole) {
    byte[] bytes = whole.clone();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean() ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
    }
    return bytes;
  }
}
