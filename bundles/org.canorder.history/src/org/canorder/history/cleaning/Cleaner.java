package org.canorder.history.cleaning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.canorder.core.input.InputException;
import org.canorder.history.Fate;
import org.canorder.history.HistorySource;
import org.canorder.history.ItemKey;
import org.canorder.history.RawLines;
import org.canorder.model.inventory.Model;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;
import org.canorder.tables.vocabulary.Heading;
import org.canorder.tables.vocabulary.Vocabulary;

/** Cleans a whole history: what concerns its items together. */
public final class Cleaner {
  /** A line so many times the typical item's is in another unit, or not goods at all. */
  private static final double ODD_UNIT = 1000;

  private static final int LONG_SILENCE_DAYS = 90;
  private static final int SHORT_HISTORY_DAYS = 56;

  private final HistorySource source;
  private final Cleaning cleaning;

  public Cleaner(HistorySource source, Cleaning cleaning) {
    this.source = source;
    this.cleaning = cleaning;
  }

  /**
   * Cleans the lines that were read, and accounts for them beside the unused rows.
   *
   * @param continued a model to whose sales they are added, as far as they do not replace them
   */
  public CleanHistory clean(
      Map<ItemKey, RawLines> read,
      Map<Fate, Long> unused,
      KnownNames known,
      Optional<Model> continued)
      throws InputException {
    var joiner =
        new ItemJoiner(
            read,
            cleaning.mergeCase(),
            groupsAreOwn() ? name -> true : known.namesakes()::contains);
    Continuation.Sales sales =
        continued.isEmpty()
            ? new Continuation.Sales(source, UsedDays.of(source, cleaning), joiner.items())
            : Continuation.of(continued.get(), source, cleaning, joiner.items());
    UsedDays usedDays = sales.usedDays();
    Map<ItemKey, RawLines> joined = sales.items();
    Set<String> excluded =
        cleaning.allExcluded().stream().map(Names::plain).collect(Collectors.toSet());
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
          String name = Names.plain(key.item());
          var item = new ItemCleaner(lines, usedDays, cleaning);
          items.add(
              item.clean(
                  key,
                  oddSize,
                  spellings.get(key.caseless()) > 1,
                  flags ->
                      excluded.contains(name)
                          || !known.replacing().contains(name)
                              && flags.stream().anyMatch(this::leavesOutItem)));
          item.countInto(fates);
        });
    return new CleanHistory(
        sales.source(),
        usedDays.start(),
        usedDays.days(),
        items,
        fates,
        Stream.concat(
                sales.source().warnings().stream(), warnings(items, usedDays, joiner).stream())
            .toList());
  }

  private boolean leavesOutItem(Flag flag) {
    return flag != Flag.OUTLIERS && flag != Flag.REPEATS && cleaning.leaveOut().contains(flag);
  }

  /** A column called group, or one of warehouses, was meant to part an item's sales. */
  private boolean groupsAreOwn() {
    String header = source.headers().getOrDefault(Role.GROUP, "");
    return cleaning.splitSuppliers()
        || Heading.of(header).isOwnNameOf(Role.GROUP)
        || Vocabulary.names(TableKind.SALES, Role.LOCATION, header);
  }

  private void refuseUnknownExclusions(Set<ItemKey> keys) throws InputException {
    Set<String> names =
        keys.stream().map(key -> Names.plain(key.item())).collect(Collectors.toSet());
    List<String> faults =
        cleaning.excluded().stream()
            .filter(name -> !names.contains(Names.plain(name)))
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

  private List<String> warnings(List<ItemHistory> items, UsedDays usedDays, ItemJoiner joiner) {
    List<String> warnings = new ArrayList<>();
    if (!joiner.resupplied().isEmpty()) {
      warnings.add(
          "%s: an item that was sold under several suppliers is one item, with its latest supplier: %s. If they are different goods, give %s."
              .formatted(
                  source.file(),
                  Names.some(joiner.resupplied()),
                  source.names().of(UserOption.SPLIT_SUPPLIERS)));
    }
    if (!joiner.split().isEmpty() && !cleaning.splitSuppliers()) {
      warnings.add(
          "%s: each of these is a separate item in several groups: %s."
              .formatted(source.file(), Names.some(joiner.split())));
    }
    if (usedDays.days() < SHORT_HISTORY_DAYS) {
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
      if (busy[next] - usedDays.endOfPeriod(busy[next - 1])
          > Math.max(LONG_SILENCE_DAYS, usedDays.days() / 5)) {
        warnings.add(
            "%s: nothing was sold between %s and %s. If a date is wrong, correct it, or use %s or %s."
                .formatted(
                    source.file(),
                    usedDays.start().plusDays(busy[next - 1]),
                    usedDays.start().plusDays(busy[next]),
                    source.names().of(UserOption.FROM),
                    source.names().of(UserOption.UNTIL)));
      }
    }
    return warnings;
  }
}
