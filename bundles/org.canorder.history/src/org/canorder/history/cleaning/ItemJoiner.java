package org.canorder.history.cleaning;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.canorder.history.ItemKey;
import org.canorder.history.RawLines;
import org.canorder.tables.Names;

/** Makes one item of the lines that name it in several ways, or under several suppliers. */
final class ItemJoiner {
  private final Map<ItemKey, RawLines> read;
  private final UnaryOperator<String> identity;
  private final Map<ItemKey, RawLines> joined =
      new TreeMap<>(Comparator.comparing(ItemKey::group).thenComparing(ItemKey::item));
  private final SortedSet<String> resupplied = new TreeSet<>();
  private final SortedSet<String> split = new TreeSet<>();

  /**
   * Joins the items.
   *
   * @param staysApart whether a {@link Names#plain} name is another item under each supplier
   */
  ItemJoiner(Map<ItemKey, RawLines> read, boolean mergeCase, Predicate<String> staysApart) {
    this.read = read;
    identity = mergeCase ? Names::caseless : Names::plain;
    // A supplier is spelt in one way for all its items.
    Map<String, String> suppliers = new HashMap<>();
    read.keySet().stream()
        .sorted(byLines())
        .forEach(key -> suppliers.putIfAbsent(identity.apply(key.group()), key.group()));

    for (List<ItemKey> namesakes :
        read.keySet().stream()
            .collect(Collectors.groupingBy(key -> identity.apply(key.item())))
            .values()) {
      Map<String, List<ItemKey>> bySupplier =
          namesakes.stream()
              .collect(Collectors.groupingBy(key -> suppliers.get(identity.apply(key.group()))));
      String name = nameOf(namesakes);
      boolean several = bySupplier.size() - (bySupplier.containsKey("") ? 1 : 0) > 1;
      if (several && staysApart.test(Names.plain(name))) {
        bySupplier.forEach(this::join);
        split.add(name);
      } else {
        String latest = suppliers.get(identity.apply(latestOf(namesakes).group()));
        join(latest, namesakes);
        if (several) {
          resupplied.add(name + " (" + latest + ")");
        }
      }
    }
  }

  /** By group and name. */
  Map<ItemKey, RawLines> items() {
    return joined;
  }

  /** The items that were sold under several suppliers and are one, each with its latest. */
  Set<String> resupplied() {
    return resupplied;
  }

  /** The names that are an item of several groups. */
  Set<String> split() {
    return split;
  }

  private void join(String supplier, List<ItemKey> keys) {
    joined.put(
        new ItemKey(supplier, nameOf(keys)),
        RawLines.joined(keys.stream().sorted(byLines()).map(read::get).toList()));
  }

  /** The most frequent spelling. */
  private String nameOf(List<ItemKey> keys) {
    return Collections.min(keys, byLines()).item();
  }

  private ItemKey latestOf(List<ItemKey> keys) {
    return Collections.min(
        keys,
        Comparator.<ItemKey, Boolean>comparing(key -> key.group().isEmpty())
            .thenComparingLong(key -> -read.get(key).lastSecond())
            .thenComparing(byLines()));
  }

  private Comparator<ItemKey> byLines() {
    return Comparator.<ItemKey>comparingInt(key -> -read.get(key).count())
        .thenComparing(ItemKey::group)
        .thenComparing(ItemKey::item);
  }
}
