package org.canorder.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.run.GroupRun;

/**
 * How often some policies look at their groups, where that is their own choice.
 *
 * @param days the distinct intervals, rising; empty if no policy has one
 */
public record ReviewDays(List<Double> days) {
  /** Heads a column of {@link #cell}s. */
  public static final String HEADING = "Order\nevery";

  /** Copies the list. */
  public ReviewDays {
    days = List.copyOf(days);
  }

  /** An interval in days, without the digits that the division into years left. */
  public static double of(double years) {
    return BigDecimal.valueOf(years * Group.DAYS_A_YEAR).round(new MathContext(12)).doubleValue();
  }

  /** Those of some groups, in every step of their plans. */
  public static ReviewDays of(List<GroupRun.Solved> groups) {
    return of(groups, GroupRun.Solved::plan);
  }

  /** The same for other plans than their own. */
  public static ReviewDays of(List<GroupRun.Solved> groups, Function<GroupRun.Solved, Plan> plans) {
    return new ReviewDays(
        groups.stream()
            .flatMap(
                group ->
                    plans.apply(group).steps().stream()
                        .map(Plan.Step::policy)
                        .filter(policy -> policy.reviewInterval() > 0)
                        .map(policy -> of(group.group().under(policy).terms().reviewInterval())))
            .distinct()
            .sorted()
            .toList());
  }

  /** Such as "21 days" or "7 to 28 days"; empty if there are none. */
  public String cell(Numbers numbers) {
    if (days.isEmpty()) {
      return "";
    }
    double most = days.get(days.size() - 1);
    return (days.size() > 1 ? numbers.number(days.get(0)) + " to " : "")
        + numbers.number(most)
        + (most == 1 ? " day" : " days");
  }

  /** Such as "Order every 21 days". */
  public Optional<String> instruction(Numbers numbers) {
    return days.isEmpty()
        ? Optional.empty()
        : Optional.of("Order every " + (days.equals(List.of(1.0)) ? "day" : cell(numbers)));
  }
}
