package org.canorder.core.result;

import java.util.List;
import java.util.OptionalDouble;
import org.canorder.core.Policy;

/**
 * A policy with what its strategy believes about it.
 *
 * @param policy the levels
 * @param estimatedCosts the strategy's own cost a year for each item, or empty if it has none
 * @param itemFigures the strategy's working for each item, or empty if it shows none
 */
public record Candidate(
    Policy policy, List<Double> estimatedCosts, List<List<Figure>> itemFigures) {
  /** Refuses lists that do not match the policy, and costs that are not finite. */
  public Candidate {
    estimatedCosts = List.copyOf(estimatedCosts);
    itemFigures = itemFigures.stream().map(List::copyOf).toList();
    for (List<?> perItem : List.of(estimatedCosts, itemFigures)) {
      if (!perItem.isEmpty() && perItem.size() != policy.size()) {
        throw new IllegalArgumentException(
            "There are figures for " + perItem.size() + " items and levels for " + policy.size());
      }
    }
    if (!estimatedCosts.stream().allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("An estimated cost is not a finite number");
    }
  }

  /** Levels without estimates. */
  public static Candidate of(Policy policy) {
    return new Candidate(policy, List.of(), List.of());
  }

  /** The strategy's own cost a year for the group; absent if it gave none. */
  public OptionalDouble estimatedCost() {
    return estimatedCosts.stream().mapToDouble(Double::doubleValue).reduce(Double::sum);
  }

  /** The value of the figure with a name, for the item at an index; absent if there is none. */
  public OptionalDouble figure(int item, String name) {
    if (itemFigures.isEmpty()) {
      return OptionalDouble.empty();
    }
    return itemFigures.get(item).stream()
        .filter(figure -> figure.name().equals(name))
        .mapToDouble(Figure::value)
        .findFirst();
  }
}
