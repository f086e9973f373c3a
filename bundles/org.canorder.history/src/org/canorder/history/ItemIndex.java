package org.canorder.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.tables.Names;

/**
 * Joins by name: on group and item, or else on the item alone where both sides have just one of
 * that name. An item is thus found after it was moved to another supplier.
 *
 * @param <T> what is looked up
 */
public final class ItemIndex<T> {
  private final Map<ItemKey, T> exact = new HashMap<>();
  private final Map<String, List<T>> byName = new HashMap<>();
  private final Map<String, Long> askers;

  /** Indexes values, given all the keys that will be asked for. */
  public ItemIndex(List<T> values, Function<T, ItemKey> keyOf, Stream<ItemKey> asked) {
    for (T value : values) {
      ItemKey key = keyOf.apply(value).plain();
      exact.putIfAbsent(key, value);
      byName.computeIfAbsent(key.item(), name -> new ArrayList<>()).add(value);
    }
    askers =
        asked
            .map(ItemKey::plain)
            .collect(Collectors.groupingBy(ItemKey::item, Collectors.counting()));
  }

  /** The value that a key joins, if any. */
  public Optional<T> find(ItemKey key) {
    return Optional.ofNullable(exact.get(key.plain()))
        .or(() -> only(key.item()).filter(value -> askers.get(key.plain().item()) == 1));
  }

  /** The value with this name, if there is just one. */
  public Optional<T> only(String item) {
    List<T> named = byName.getOrDefault(Names.plain(item), List.of());
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }
}
