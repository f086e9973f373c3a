package org.canorder.core.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Verdict;

/**
 * The kinds of target, each seen as a limit to some share that is short: of years, units or cycles.
 */
public enum Target {
  STOCKOUT_PROBABILITY,
  FILL_RATE,
  CYCLE_SERVICE_LEVEL;

  /** Those that a goal has. */
  public static List<Target> of(ServiceGoal goal) {
    return Arrays.stream(values()).filter(target -> target.stated(goal).isPresent()).toList();
  }

  /** As the analyst gave it. */
  public OptionalDouble stated(ServiceGoal goal) {
    return switch (this) {
      case STOCKOUT_PROBABILITY -> goal.maxStockoutProbability();
      case FILL_RATE -> goal.fillRate();
      case CYCLE_SERVICE_LEVEL -> goal.cycleServiceLevel();
    };
  }

  /** The share that may be short; 1 if the goal has no such target. */
  public double allowed(ServiceGoal goal) {
    return this == STOCKOUT_PROBABILITY ? stated(goal).orElse(1) : 1 - stated(goal).orElse(0);
  }

  /** The share that was short; anything from 0 to 1 if it was not measured. */
  public Estimate shortage(ItemResult result) {
    return switch (this) {
      case STOCKOUT_PROBABILITY -> result.stockoutProbability();
      case FILL_RATE -> rest(result.fillRate());
      case CYCLE_SERVICE_LEVEL ->
          result.cycleServiceLevel().map(Target::rest).orElse(new Estimate(0, 0, 1));
    };
  }

  /** A result with other shares that were short, and the verdict on those. */
  public static ItemResult rejudged(
      ServiceGoal goal, ItemResult result, Function<Target, Estimate> shortage) {
    Estimate stockouts = shortage.apply(STOCKOUT_PROBABILITY);
    Estimate fillRate = rest(shortage.apply(FILL_RATE));
    Optional<Estimate> cycles =
        result.cycleServiceLevel().map(measured -> rest(shortage.apply(CYCLE_SERVICE_LEVEL)));
    return new ItemResult(
        result.costs(),
        stockouts,
        fillRate,
        result.meanStock(),
        result.replenishments(),
        Verdict.of(goal, stockouts, fillRate, cycles),
        cycles);
  }

  private static Estimate rest(Estimate share) {
    return new Estimate(1 - share.mean(), 1 - share.high(), 1 - share.low());
  }
}
