package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.canorder.core.input.InputException;
import org.canorder.model.Fault;
import org.canorder.model.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, reading gives a sound model or faults that name the file. */
class DamagedFilesTest {
  private static final byte[] TELLING =
      "\",;\t\r\n.-%=e019<>/&A\0".getBytes(StandardCharsets.US_ASCII);
  private static final int TRIALS = 400;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"items.csv", "items.xlsx"})
  void damagedBytesGiveAModelOrFaults(String name) throws IOException, InputException {
    Path file = example(name);
    byte[] sound = Files.readAllBytes(file);
    for (int seed = 0; seed < TRIALS; seed++) {
      assertTrue(
          isExplained(Files.write(file, damaged(sound, new SplittableRandom(seed)))),
          "seed " + seed);
    }
  }

  @Test
  void damagedPartsOfAWorkbookGiveAModelOrFaults() throws IOException, InputException {
    Path file = example("items.xlsx");
    Map<String, byte[]> sound = Fixtures.unzip(file);
    List<String> names = List.copyOf(sound.keySet());
    for (int seed = 0; seed < TRIALS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Map<String, byte[]> parts = new LinkedHashMap<>(sound);
      String name =
          random.nextBoolean()
              ? "xl/worksheets/sheet1.xml"
              : names.get(random.nextInt(names.size()));
      parts.put(name, damaged(sound.get(name), random));
      assertTrue(isExplained(Fixtures.zip(parts, file)), "seed " + seed);
    }
  }

  private Path example(String name) throws IOException, InputException {
    Path file = folder.resolve(name);
    ItemTables.write(
        ItemTables.read(Fixtures.EXAMPLES.resolve("sumerbank.csv"), ReadOptions.DETECT).value(),
        file);
    return file;
  }

  private static boolean isExplained(Path file) {
    try {
      return Validation.of(ItemTables.read(file, ReadOptions.DETECT).value()).stream()
          .noneMatch(Fault::isError);
    } catch (InputException e) {
      return e.faults().stream()
          .allMatch(fault -> fault.startsWith(file.toString()) && !fault.contains("Exception"));
    }
  }

  private static byte[] damaged(byte[] sound, SplittableRandom random) {
    byte[] bytes =
        Arrays.copyOf(
            sound, random.nextInt(8) == 0 ? random.nextInt(1, sound.length) : sound.length);
    for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextInt(4) == 0
              ? (byte) random.nextInt()
              : TELLING[random.nextInt(TELLING.length)];
    }
    return bytes;
  }
}
