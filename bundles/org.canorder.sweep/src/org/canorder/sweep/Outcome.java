package org.canorder.sweep;

import java.util.Optional;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Run;

/** What one strategy made of one point. */
public sealed interface Outcome {
  /** Where in the sweep. */
  Point point();

  /**
   * Every group has levels.
   *
   * @param point where in the sweep
   * @param run with the simulated cost, the strategy's own estimate and the saving
   * @param change against the strategy's first point, if that has levels
   */
  record Solved(Point point, Run run, Optional<Change> change) implements Outcome {
    /** The number of items that miss a target. */
    public int missedTargets() {
      return run.count(Verdict.MISSED);
    }
  }

  /**
   * The strategy refused, or failed on, at least one group, so there is no total.
   *
   * @param point where in the sweep
   * @param reason fit to be shown as it is
   */
  record Failed(Point point, String reason) implements Outcome {}

  /**
   * A rise in simulated cost.
   *
   * @param cost a year, with a paired interval
   * @param share of the first point's cost; 0 if that is 0
   */
  record Change(Estimate cost, double share) {}
}
