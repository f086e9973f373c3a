package org.canorder.core;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A can-order policy for one group.
 *
 * @param levels of each item, in the order of the group's items
 * @param reviewInterval years between its looks at the positions, from time 0; 0 looks as often as
 *     the supplier allows. See {@link Group#under}.
 */
public record Policy(List<Levels> levels, double reviewInterval) {
  /** Copies the list. */
  public Policy {
    levels = List.copyOf(levels);
    Require.notNegative(reviewInterval, "The review interval");
  }

  /** A policy without a review interval of its own. */
  public Policy(List<Levels> levels) {
    this(levels, 0);
  }

  /** A policy for so many items, from a function that gives the levels at each index from 0. */
  public static Policy of(int items, IntFunction<Levels> levels) {
    return new Policy(IntStream.range(0, items).mapToObj(levels).toList());
  }

  /** The same review interval, with the levels that a function gives at each index. */
  public Policy withLevels(IntFunction<Levels> others) {
    return of(size(), others).withReviewInterval(reviewInterval);
  }

  /** The same levels, looked at every so many years. */
  public Policy withReviewInterval(double other) {
    return new Policy(levels, other);
  }

  /** Whether any item has a warning point, so that several can trigger an order together. */
  public boolean hasWarningPoints() {
    return levels.stream().anyMatch(Levels::hasWarningPoint);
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
