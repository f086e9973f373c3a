package org.canorder.core.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.canorder.core.ServiceGoal;

/** Whether a simulation shows an item's targets to hold. Later versions may add kinds. */
public enum Verdict {
  /** The item has shortage costs only. */
  NO_TARGET,
  /** The whole interval is within the target. */
  MET,
  /** The interval holds the target. */
  TOO_CLOSE,
  /** The whole interval is beyond the target. */
  MISSED,
  /**
   * The interval holds the target, and is too wide to rule out a real miss. Only the check of a run
   * says so: a strategy meets such an item as {@link #TOO_CLOSE}.
   */
  UNJUDGED;

  /**
   * The worse of the verdicts on a goal's targets, given the simulated share of years with a
   * stock-out and share of units served at once.
   */
  public static Verdict of(ServiceGoal goal, Estimate stockoutProbability, Estimate fillRate) {
    Verdict onStockouts = NO_TARGET;
    if (goal.maxStockoutProbability().isPresent()) {
      double allowed = goal.maxStockoutProbability().getAsDouble();
      onStockouts = of(stockoutProbability.high() <= allowed, stockoutProbability.low() > allowed);
    }
    return onStockouts.orWorse(atLeast(goal.fillRate(), fillRate));
  }

  /** The same, given also the share of cycles without a stock-out, where that was measured. */
  public static Verdict of(
      ServiceGoal goal,
      Estimate stockoutProbability,
      Estimate fillRate,
      Optional<Estimate> cycleServiceLevel) {
    return of(goal, stockoutProbability, fillRate)
        .orWorse(
            cycleServiceLevel
                .map(share -> atLeast(goal.cycleServiceLevel(), share))
                .orElse(NO_TARGET));
  }

  private static Verdict atLeast(OptionalDouble required, Estimate share) {
    return required.isEmpty()
        ? NO_TARGET
        : of(share.low() >= required.getAsDouble(), share.high() < required.getAsDouble());
  }

  private Verdict orWorse(Verdict other) {
    return other.compareTo(this) > 0 ? other : this;
  }

  private static Verdict of(boolean surelyWithin, boolean surelyBeyond) {
    if (surelyWithin) {
      return MET;
    }
    return surelyBeyond ? MISSED : TOO_CLOSE;
  }
}
