package org.canorder.strategy.periodic;

import java.util.List;
import org.canorder.core.Policy;
import org.canorder.core.result.Candidate;

/**
 * A period with its levels, before calibration.
 *
 * @param candidate whose policy has the period
 * @param cost a year, with a steep penalty for any cramped item
 * @param cramped the names of the items whose targets need more than their maximum positions
 */
record Timetable(Candidate candidate, double cost, List<String> cramped) {
  Policy policy() {
    return candidate.policy();
  }

  /** In years. */
  double period() {
    return policy().reviewInterval();
  }

  Timetable orCheaper(Timetable other) {
    return other.cost < cost ? other : this;
  }
}
