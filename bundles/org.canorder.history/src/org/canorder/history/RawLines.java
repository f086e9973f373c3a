package org.canorder.history;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One item's lines as the file has them, in arrays: there may be millions. */
final class RawLines {
  /** Room for the position of a line, under its time, in one sortable long. */
  private static final int POSITION_BITS = 28;

  private static final int DESCRIPTIONS_KEPT = 16;

  private final Map<String, Integer> descriptions = new LinkedHashMap<>();
  private long[] seconds = new long[4];
  private double[] quantities = new double[4];
  private double[] prices = new double[4];
  private int count;

  /** Adds a line; a price of 0 is none. */
  void add(long second, double quantity, double price) {
    if (count == seconds.length) {
      int room = count + count / 2;
      seconds = Arrays.copyOf(seconds, room);
      quantities = Arrays.copyOf(quantities, room);
      prices = Arrays.copyOf(prices, room);
    }
    seconds[count] = second;
    quantities[count] = quantity;
    prices[count] = price;
    count++;
  }

  void describe(String text) {
    if (!text.isEmpty()
        && (descriptions.size() < DESCRIPTIONS_KEPT || descriptions.containsKey(text))) {
      descriptions.merge(text, 1, Integer::sum);
    }
  }

  /** The lines of several spellings as one item, described as the first is. */
  static RawLines joined(List<RawLines> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    var all = new RawLines();
    all.describe(parts.get(0).description());
    for (RawLines part : parts) {
      for (int line = 0; line < part.count; line++) {
        all.add(part.seconds[line], part.quantities[line], part.prices[line]);
      }
    }
    return all;
  }

  /** The most frequent one. */
  String description() {
    return descriptions.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  int count() {
    return count;
  }

  long second(int line) {
    return seconds[line];
  }

  double quantity(int line) {
    return quantities[line];
  }

  double price(int line) {
    return prices[line];
  }

  /** The quantities above 0. */
  double[] sold() {
    return Arrays.stream(quantities, 0, count).filter(quantity -> quantity > 0).toArray();
  }

  /** The lines by time. At one time sales come first, so that a return finds its order. */
  int[] inOrder() {
    long first = Arrays.stream(seconds, 0, count).min().orElse(0);
    return IntStream.range(0, count)
        .mapToLong(
            line ->
                (2 * (seconds[line] - first) + (quantities[line] < 0 ? 1 : 0)) << POSITION_BITS
                    | line)
        .sorted()
        .mapToInt(key -> (int) (key & (1L << POSITION_BITS) - 1))
        .toArray();
  }
}
