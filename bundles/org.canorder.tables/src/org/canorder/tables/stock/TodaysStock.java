package org.canorder.tables.stock;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * Today's stock, as far as they are known.
 *
 * @param items by the name of the group, then of the item
 * @param unknownRows the first about each item that the model lacks, by its names and its number
 */
public record TodaysStock(Map<String, Map<String, ItemStock>> items, List<String> unknownRows) {
  /** Copies the maps and the list. */
  public TodaysStock {
    items =
        items.entrySet().stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    Map.Entry::getKey, group -> Map.copyOf(group.getValue())));
    unknownRows = List.copyOf(unknownRows);
  }

  /** An item's stock, if it is known. */
  public Optional<ItemStock> of(String group, String item) {
    return Optional.ofNullable(items.getOrDefault(group, Map.of()).get(item));
  }

  /** An item's position, if it is known. */
  public OptionalDouble position(String group, String item) {
    return of(group, item).stream().mapToDouble(ItemStock::position).findAny();
  }
}
