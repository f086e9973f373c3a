package org.canorder.core;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A can-order policy for one group.
 *
 * @param levels of each item, in the order of the group's items
 */
public record Policy(List<Levels> levels) {
  /** Copies the list. */
  public Policy {
    levels = List.copyOf(levels);
  }

  /** A policy for so many items, from a function that gives the levels at each index from 0. */
  public static Policy of(int items, IntFunction<Levels> levels) {
    return new Policy(IntStream.range(0, items).mapToObj(levels).toList());
  }

  /** The number of items. */
  public int size() {
    return levels.size();
  }

  /** The levels of the item at an index. */
  public Levels get(int index) {
    return levels.get(index);
  }

  /**
   * Makes sure that there are levels for exactly the items of a group.
   *
   * @throws IllegalArgumentException if there are more or fewer
   */
  public void requireFits(Group group) {
    if (size() != group.size()) {
      throw new IllegalArgumentException(
          "The policy has levels for " + size() + " items, but the group has " + group.size());
    }
  }
}
