package org.canorder.optimizer;

import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.ServiceGoal;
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
   * Whether it takes the supplier's terms into account. If not, its group and its simulator come
   * without them, and the run says so. The check applies them regardless, and so does a calibration
   * that the analyst asks for. A strategy that ends with {@link SafeLevels} should say yes, so that
   * its targets hold under the terms.
   */
  default boolean honoursTerms() {
    return false;
  }

  /**
   * Whether it can set levels for an item with this goal. If not, it is shown a stock-out
   * probability in its place that is about as strict. Only its gaps are then kept: their heights
   * are calibrated to the real goals, and the run says so. By default it knows all goals without a
   * cycle service level.
   */
  default boolean knows(ServiceGoal goal) {
    return goal.cycleServiceLevel().isEmpty();
  }

  /**
   * Finds levels for one group. To be repeatable it takes all chance from the context's simulator
   * and counts its effort in work, not in time. Once cancelled it returns its best so far. Whatever
   * it throws fails this group alone, with the message shown to the analyst.
   *
   * @param group one to which it had no {@linkplain #objections objections}; every item has demand
   * @param context its settings, a simulator, and the way to report progress
   * @return levels for every item, in the order of the group's items; Canorder rounds and checks
   *     them
   */
  Proposal optimize(Group group, StrategyContext context);
}
