package org.canorder.history.reading;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.canorder.history.ItemKey;
import org.canorder.history.RawLines;

/**
 * Finds the lines of a file that an earlier file has too, as when this week's export begins before
 * last week's ends.
 */
final class Overlaps {
  /** Files of different shops agree in some lines by chance, and the same export in nearly all. */
  private static final double AGREEING_SHARE = 0.8;

  private record Line(long second, double quantity) {}

  private Overlaps() {}

  /** Marks the later file's repeats, and gives their number. */
  static int mark(FileLines earlier, FileLines later) {
    long from = Math.max(earlier.first().second(), later.first().second());
    long until = Math.min(earlier.last().second(), later.last().second());
    if (from > until) {
      return 0;
    }
    Map<RawLines, int[]> repeats = new HashMap<>();
    long shared = 0;
    for (Map.Entry<ItemKey, RawLines> item : later.items().entrySet()) {
      RawLines lines = item.getValue();
      RawLines before = earlier.items().getOrDefault(item.getKey(), new RawLines());
      Map<Line, Integer> open = new HashMap<>();
      within(before, from, until)
          .forEach(line -> open.merge(lineOf(before, line), 1, Integer::sum));
      shared += within(lines, from, until).count();
      repeats.put(
          lines,
          within(lines, from, until)
              .filter(line -> open.merge(lineOf(lines, line), -1, Integer::sum) >= 0)
              .toArray());
    }
    int count = repeats.values().stream().mapToInt(lines -> lines.length).sum();
    if (count < AGREEING_SHARE * shared) {
      return 0;
    }
    repeats.forEach((lines, which) -> IntStream.of(which).forEach(lines::markRepeated));
    return count;
  }

  private static IntStream within(RawLines lines, long from, long until) {
    return IntStream.range(0, lines.count())
        .filter(
            line ->
                lines.second(line) >= from
                    && lines.second(line) <= until
                    && lines.quantity(line) != 0);
  }

  private static Line lineOf(RawLines lines, int line) {
    return new Line(lines.second(line), lines.quantity(line));
  }
}
