package org.canorder.tables.stock;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * Today's positions, as far as they are known.
 *
 * @param positions by the name of the group, then of the item
 * @param unknownRows the first about each item that the model lacks, by its names and its number
 */
public record Stock(Map<String, Map<String, Double>> positions, List<String> unknownRows) {
  /** Copies the maps and the list. */
  public Stock {
    positions =
        positions.entrySet().stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    Map.Entry::getKey, group -> Map.copyOf(group.getValue())));
    unknownRows = List.copyOf(unknownRows);
  }

  /** An item's position, if it is known. */
  public OptionalDouble position(String group, String item) {
    Double position = positions.getOrDefault(group, Map.of()).get(item);
    return position == null ? OptionalDouble.empty() : OptionalDouble.of(position);
  }
}
