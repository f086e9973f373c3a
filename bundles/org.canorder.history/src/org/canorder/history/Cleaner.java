package org.canorder.history;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.UserOption;

/** Cleans a whole history: what concerns its items together. */
final class Cleaner {
  /** A line so many times the typical item's is in another unit, or not goods at all. */
  private static final double ODD_UNIT = 1000;

  private static final int LONG_SILENCE_DAYS = 90;
  private static final int SHORT_HISTORY_DAYS = 56;

  private final HistorySource source;
  private final Cleaning cleaning;

  Cleaner(HistorySource source, Cleaning cleaning) {
    this.source = source;
    this.cleaning = cleaning;
  }

  CleanHistory clean(Map<ItemKey, RawLines> read, Map<Fate, Long> unused) throws InputException {
    Span span = Span.of(source, cleaning);
    Map<ItemKey, RawLines> joined = join(read);
    refuseUnknownExclusions(joined.keySet());
    double oddSize = ODD_UNIT * typicalSize(joined.values());
    Map<ItemKey, Long> spellings =
        joined.keySet().stream()
            .collect(Collectors.groupingBy(ItemKey::caseless, Collectors.counting()));
    Map<Fate, Long> fates = new EnumMap<>(Fate.class);
    fates.putAll(unused);
    List<ItemHistory> items = new ArrayList<>();
    joined.forEach(
        (key, lines) -> {
          var item = new ItemCleaner(lines, span, cleaning);
          items.add(item.clean(key, oddSize, spellings.get(key.caseless()) > 1));
          item.countInto(fates);
        });
    return new CleanHistory(source, span.start(), span.days(), items, fates, warnings(items, span));
  }

  /** Lines without a group join the item's only group; the most frequent spelling names both. */
  private Map<ItemKey, RawLines> join(Map<ItemKey, RawLines> read) {
    var grouped =
        new ItemIndex<>(
            read.keySet().stream().filter(key -> !key.group().isEmpty()).toList(),
            key -> key,
            Stream.empty());
    Map<ItemKey, List<ItemKey>> parts = new HashMap<>();
    for (ItemKey key : read.keySet()) {
      ItemKey whole = key.group().isEmpty() ? grouped.only(key.item()).orElse(key) : key;
      parts
          .computeIfAbsent(
              cleaning.mergeCase() ? whole.caseless() : whole, absent -> new ArrayList<>())
          .add(key);
    }
    Map<ItemKey, RawLines> joined =
        new TreeMap<>(Comparator.comparing(ItemKey::group).thenComparing(ItemKey::item));
    for (List<ItemKey> keys : parts.values()) {
      keys.sort(
          Comparator.<ItemKey, Boolean>comparing(key -> key.group().isEmpty())
              .thenComparingInt(key -> -read.get(key).count()));
      joined.put(keys.get(0), RawLines.joined(keys.stream().map(read::get).toList()));
    }
    return joined;
  }

  private void refuseUnknownExclusions(Set<ItemKey> keys) throws InputException {
    Set<String> names = keys.stream().map(ItemKey::item).collect(Collectors.toSet());
    List<String> faults =
        cleaning.excluded().stream()
            .filter(name -> !names.contains(name))
            .sorted()
            .map(
                name ->
                    source.file()
                        + " has no item "
                        + Field.quote(name)
                        + " to leave out. "
                        + Names.closest(name, names)
                            .map(meant -> "Did you mean " + meant + "?")
                            .orElse("Check the name."))
            .toList();
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
  }

  private static double typicalSize(Collection<RawLines> items) {
    double[] medians =
        items.stream()
            .map(RawLines::sold)
            .filter(sold -> sold.length > 0)
            .mapToDouble(sold -> StatUtils.percentile(sold, 50))
            .toArray();
    return medians.length == 0 ? 0 : StatUtils.percentile(medians, 50);
  }

  private List<String> warnings(List<ItemHistory> items, Span span) {
    List<String> warnings = new ArrayList<>(source.warnings());
    if (span.days() < SHORT_HISTORY_DAYS) {
      warnings.add(
          source.file()
              + ": the sales cover less than eight weeks, so figures for a year are rough.");
    }
    int[] busy =
        items.stream()
            .map(ItemHistory::sales)
            .flatMapToInt(
                sales ->
                    IntStream.range(0, sales.count()).map(line -> (int) sales.day(line)).distinct())
            .distinct()
            .sorted()
            .toArray();
    for (int next = 1; next < busy.length; next++) {
      if (busy[next] - span.endOfPeriod(busy[next - 1])
          > Math.max(LONG_SILENCE_DAYS, span.days() / 5)) {
        warnings.add(
            "%s: nothing was sold between %s and %s. If a date is wrong, correct it, or use %s or %s."
                .formatted(
                    source.file(),
                    span.start().plusDays(busy[next - 1]),
                    span.start().plusDays(busy[next]),
                    source.names().of(UserOption.FROM),
                    source.names().of(UserOption.UNTIL)));
      }
    }
    return warnings;
  }
}
