package org.canorder.history;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.input.InputException;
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
    return SalesHistory.read(write(content), HistoryOptions.DETECT, ReadMonitor.NONE)
        .clean(cleaning);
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
}
