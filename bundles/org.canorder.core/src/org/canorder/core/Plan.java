package org.canorder.core;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Levels by date, for one group.
 *
 * @param steps one at least, in the order of their dates
 * @param yearly whether it spans {@link #WEEKS} weeks, outside of which the same week of the year
 *     holds. If not, the first step also holds before its date, and the last for ever.
 */
public record Plan(List<Step> steps, boolean yearly) {

  /** The weeks of a yearly plan. */
  public static final int WEEKS = 52;

  /**
   * The levels from one morning until the next step.
   *
   * @param from that morning
   * @param policy for all items of the group
   */
  public record Step(LocalDate from, Policy policy) {}

  /** Refuses steps that are out of order, or for different numbers of items. */
  public Plan {
    steps = List.copyOf(steps);
    Require.that(!steps.isEmpty(), "A plan needs a step");
    for (int step = 1; step < steps.size(); step++) {
      Require.that(
          steps.get(step).from().isAfter(steps.get(step - 1).from()),
          "The steps of a plan follow their dates");
      Require.that(
          steps.get(step).policy().size() == steps.get(0).policy().size(),
          "All steps of a plan are for the same items");
    }
  }

  /** The same levels on every day. */
  public static Plan fixed(Policy policy) {
    return new Plan(List.of(new Step(LocalDate.EPOCH, policy)), false);
  }

  /** The same dates, with each step's policy changed. */
  public Plan withPolicies(UnaryOperator<Policy> change) {
    return new Plan(
        steps.stream().map(step -> new Step(step.from(), change.apply(step.policy()))).toList(),
        yearly);
  }

  /** Whether it has only one set of levels. */
  public boolean isFixed() {
    return steps.size() == 1;
  }

  /** The date of the first step. */
  public LocalDate start() {
    return steps.get(0).from();
  }

  /** Whether it was made for a date, and need not borrow that day's levels from another. */
  public boolean covers(LocalDate date) {
    return isFixed()
        || !date.isBefore(start()) && (!yearly || date.isBefore(start().plusWeeks(WEEKS)));
  }

  /** The date that it covers, and whose levels hold on a date. */
  public LocalDate standIn(LocalDate date) {
    if (covers(date)) {
      return date;
    }
    if (!yearly) {
      return start();
    }
    LocalDate same = date.withYear(start().getYear());
    LocalDate within = same.isBefore(start()) ? same.plusYears(1) : same;
    return covers(within) ? within : start().plusWeeks(WEEKS).minusDays(1);
  }

  /** The levels on a date. */
  public Policy at(LocalDate date) {
    int found =
        Collections.binarySearch(
            steps,
            new Step(standIn(date), steps.get(0).policy()),
            Comparator.comparing(Step::from));
    return steps.get(found >= 0 ? found : Math.max(0, -found - 2)).policy();
  }
}
