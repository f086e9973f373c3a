package org.canorder.core.run;

import org.canorder.core.Policy;
import org.canorder.core.result.Estimate;

/**
 * The best independent (s,S) control at the same true service, simulated on the check's demand.
 *
 * @param policy with c = s
 * @param cost a year
 * @param saving a year of the run against it, with a paired interval
 */
public record Baseline(Policy policy, Estimate cost, Estimate saving) {
  /** The saving as a share of the independent cost. */
  public Estimate savingShare() {
    return cost.mean() > 0 ? saving.times(1 / cost.mean()) : Estimate.exactly(0);
  }
}
