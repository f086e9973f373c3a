package org.canorder.history;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/** One item's lines as the file has them, in arrays: there may be millions. */
public final class RawLines {
  /** Room for the position of a line, under its time, in one sortable long. */
  private static final int POSITION_BITS = 28;

  private static final int DESCRIPTIONS_KEPT = 16;

  private final Map<String, Integer> descriptions = new LinkedHashMap<>();
  private long[] seconds = new long[4];
  private double[] quantities = new double[4];
  private double[] prices = new double[4];
  private final BitSet repeated = new BitSet(0);

  /** Empty until a line has an id. */
  private long[] ids = {};

  private int count;

  /** How many of the first lines come from a model, and the time until which that knew all. */
  private int earlier;

  private long knownUntil = Long.MIN_VALUE;

  /** Adds a line; a price or an id of 0 is none. */
  public void add(long second, double quantity, double price, long id) {
    if (count == seconds.length) {
      int room = count + count / 2;
      seconds = Arrays.copyOf(seconds, room);
      quantities = Arrays.copyOf(quantities, room);
      prices = Arrays.copyOf(prices, room);
    }
    seconds[count] = second;
    quantities[count] = quantity;
    prices[count] = price;
    if (id != 0) {
      ids = ids.length > count ? ids : Arrays.copyOf(ids, seconds.length);
      ids[count] = id;
    }
    count++;
  }

  /** Counts a description that a line gives the item. */
  public void describe(String text) {
    if (!text.isEmpty()
        && (descriptions.size() < DESCRIPTIONS_KEPT || descriptions.containsKey(text))) {
      descriptions.merge(text, 1, Integer::sum);
    }
  }

  /** The lines of several spellings as one item, described as the first is. */
  public static RawLines joined(List<RawLines> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    var all = new RawLines();
    all.describe(parts.get(0).description());
    parts.forEach(all::append);
    return all;
  }

  /** Takes in the lines and descriptions of others, and gives these. */
  public RawLines addAll(RawLines others) {
    others.descriptions.forEach((text, lines) -> descriptions.merge(text, lines, Integer::sum));
    append(others);
    return this;
  }

  /** These, which a model has kept of all that it knew until a time, and then an export's. */
  public RawLines continuedBy(RawLines export, long until) {
    earlier = count;
    knownUntil = until;
    return addAll(export);
  }

  /** Whether a line comes from a model, and not from a file. */
  public boolean isEarlier(int line) {
    return line < earlier;
  }

  /** A return that the model has already seen must not cancel a second order. */
  public boolean mayCancel(int line, int order) {
    return !isEarlier(order) || seconds[line] >= knownUntil;
  }

  /** Gives every line another time. */
  public void move(LongUnaryOperator time) {
    Arrays.setAll(seconds, line -> line < count ? time.applyAsLong(seconds[line]) : 0);
  }

  public void markRepeated(int line) {
    repeated.set(line);
  }

  /** Marks the lines with the id and the sign of an earlier one, and gives their number. */
  public int markRepeatedIds() {
    Set<Long> seen = new HashSet<>();
    int[] repeats =
        IntStream.range(0, Math.min(count, ids.length))
            .filter(
                line -> ids[line] != 0 && !seen.add(quantities[line] < 0 ? ~ids[line] : ids[line]))
            .toArray();
    IntStream.of(repeats).forEach(repeated::set);
    return repeats.length;
  }

  public boolean isRepeated(int line) {
    return repeated.get(line);
  }

  public boolean hasRepeats() {
    return !repeated.isEmpty();
  }

  /** The time of the latest line, or 0 if there is none. */
  public long lastSecond() {
    return Arrays.stream(seconds, 0, count).max().orElse(0);
  }

  /** The most frequent one. */
  public String description() {
    return descriptions.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  public int count() {
    return count;
  }

  /** The time of a line. */
  public long second(int line) {
    return seconds[line];
  }

  public double quantity(int line) {
    return quantities[line];
  }

  public double price(int line) {
    return prices[line];
  }

  /** The quantities above 0. */
  public double[] sold() {
    return Arrays.stream(quantities, 0, count).filter(quantity -> quantity > 0).toArray();
  }

  /** The lines by time. At one time sales come first, so that a return finds its order. */
  public int[] inOrder() {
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

  private void append(RawLines others) {
    for (int line = 0; line < others.count; line++) {
      repeated.set(count, others.isRepeated(line));
      add(
          others.seconds[line],
          others.quantities[line],
          others.prices[line],
          line < others.ids.length ? others.ids[line] : 0);
    }
  }
}
