package org.canorder.ui.runs.dialogs;

import java.util.List;
import org.canorder.core.Group;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.optimizer.run.Runner;

/**
 * A strategy, and what it makes of the model at hand.
 *
 * @param strategy as installed
 * @param refusals one for each group that it cannot handle
 * @param usable whether it can handle any group
 */
public record StrategyOffer(InstalledStrategy strategy, List<String> refusals, boolean usable) {
  /** Asks the strategy about each group, which may take a while. */
  public static StrategyOffer of(InstalledStrategy strategy, List<Group> groups) {
    List<String> refusals =
        groups.stream().flatMap(group -> Runner.refusal(strategy, group).stream()).toList();
    return new StrategyOffer(strategy, refusals, refusals.size() < groups.size());
  }
}
