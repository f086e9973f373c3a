package org.canorder.history;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.cleaning.Flag;
import org.canorder.history.cleaning.ItemHistory;
import org.canorder.history.reading.SalesHistory;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.RowFilter;
import org.junit.jupiter.api.io.TempDir;

/** Made-up histories in a folder of their own. */
class HistoryTestCase {
  static final String HEADER = "date,item,quantity\n";
  static final LocalDate START = LocalDate.of(2023, 1, 1);

  @TempDir Path folder;

  Path write(String content) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "sales", ".csv"), content);
  }

  CleanHistory clean(String content) throws IOException, InputException {
    return clean(content, Cleaning.STANDARD);
  }

  CleanHistory clean(String content, Cleaning cleaning) throws IOException, InputException {
    return clean(List.of(write(content)), HistoryOptions.DETECT, cleaning);
  }

  CleanHistory clean(String content, HistoryOptions options) throws IOException, InputException {
    return clean(List.of(write(content)), options, Cleaning.STANDARD);
  }

  static CleanHistory clean(List<Path> files, HistoryOptions options, Cleaning cleaning)
      throws InputException {
    return SalesHistory.read(files, options, Set.of(), ReadMonitor.NONE).clean(cleaning, List.of());
  }

  /** The units that count as demand, by item. */
  static Map<String, Double> units(CleanHistory history) {
    return history.items().stream()
        .collect(Collectors.toMap(item -> item.key().item(), item -> item.sold().units()));
  }

  static void warns(CleanHistory history, String... words) {
    String warnings = String.join("\n", history.warnings());
    Stream.of(words)
        .forEach(some -> assertTrue(warnings.contains(some), some + " is not in: " + warnings));
  }

  void refused(String content, String words) {
    String message = assertThrows(InputException.class, () -> clean(content)).getMessage();
    assertTrue(message.contains(words), message);
  }

  /** A line on every day from one up to another, counted from the start. */
  static String daily(String item, int from, int to, double quantity) {
    return IntStream.range(from, to)
        .mapToObj(day -> START.plusDays(day) + "," + item + "," + quantity + "\n")
        .collect(Collectors.joining());
  }

  static ItemHistory item(CleanHistory history, String name) {
    return history.items().stream()
        .filter(item -> name.equals(item.key().item()))
        .findFirst()
        .orElseThrow();
  }

  static Cleaning leavingOut(Flag... flags) {
    return new Cleaning(Optional.empty(), Optional.empty(), Set.of(flags), Set.of(), false);
  }

  static HistoryOptions selling(SalesSign sign) {
    return new HistoryOptions(
        ReadOptions.DETECT,
        Optional.empty(),
        Optional.empty(),
        Optional.of(sign),
        Optional.empty(),
        false);
  }

  static HistoryOptions where(String... filters) {
    return HistoryOptions.of(
        ReadOptions.DETECT.withFilters(
            Stream.of(filters).map(text -> RowFilter.parse(text).orElseThrow()).toList()));
  }
}
