package org.canorder.optimizer;

import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.result.Proposal;

/**
 * A way to find levels for one group. One instance serves all runs, perhaps at once, so it keeps no
 * state. Groups reach it without their items that have no demand.
 */
@FunctionalInterface
public interface Strategy {
  /** What the analyst can set. Forms and help are built from this. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /** Why this strategy cannot handle a group, a sentence a reason; empty if it can. */
  default List<String> objections(Group group) {
    return List.of();
  }

  /**
   * Whether it takes the supplier's terms into account. If not, it gets the group without them and
   * the run says so. Calibration and the check apply them regardless.
   */
  default boolean honoursTerms() {
    return false;
  }

  /**
   * Finds levels. To be repeatable it takes all chance from the context's simulator and counts its
   * effort in work, not in time. Once cancelled it returns its best so far.
   */
  Proposal optimize(Group group, StrategyContext context);
}
