package org.canorder.optimizer.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.result.Candidate;

/** A group without its items that have no demand, and the way back from it. */
final class ActiveItems {
  private final Group whole;
  private final List<Item> active = new ArrayList<>();
  private final int[] activeIndex;

  ActiveItems(Group whole) {
    this.whole = whole;
    activeIndex = new int[whole.size()];
    for (int index = 0; index < whole.size(); index++) {
      boolean hasDemand = whole.item(index).demand() > 0;
      activeIndex[index] = hasDemand ? active.size() : -1;
      if (hasDemand) {
        active.add(whole.item(index));
      }
    }
  }

  /** Absent if no item has demand. */
  Optional<Group> group() {
    return active.isEmpty() ? Optional.empty() : Optional.of(whole.withItems(active));
  }

  Policy narrow(Policy policy) {
    return new Policy(
        IntStream.range(0, whole.size())
            .filter(index -> activeIndex[index] >= 0)
            .mapToObj(policy::get)
            .toList(),
        policy.reviewInterval());
  }

  Policy widen(Policy policy) {
    if (policy.size() != active.size()) {
      throw new IllegalArgumentException(
          "it gave levels for "
              + policy.size()
              + (policy.size() == 1 ? " item" : " items")
              + ", but the group has "
              + active.size());
    }
    return new Policy(widen(policy.levels(), Levels.IDLE), policy.reviewInterval());
  }

  Candidate widen(Candidate candidate) {
    return new Candidate(
        widen(candidate.policy()),
        candidate.estimatedCosts().isEmpty() ? List.of() : widen(candidate.estimatedCosts(), 0.0),
        candidate.itemFigures().isEmpty() ? List.of() : widen(candidate.itemFigures(), List.of()));
  }

  private <T> List<T> widen(List<T> values, T forIdle) {
    return Arrays.stream(activeIndex)
        .mapToObj(index -> index < 0 ? forIdle : values.get(index))
        .toList();
  }
}
