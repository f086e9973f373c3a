package org.canorder.ui.runs.dialogs;

import java.util.List;
import org.canorder.core.Group;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.optimizer.run.Runner;

/**
 * A strategy, and what it makes of the model at hand.
 *
 * @param strategy as installed
 * @param settings as it declares them
 * @param refusals one for each group that it cannot handle
 * @param usable whether it can handle any group
 */
public record StrategyOffer(
    InstalledStrategy strategy, List<Setting<?>> settings, List<String> refusals, boolean usable) {
  /** Runs the strategy's code on each group, which is no work for the UI thread. */
  static StrategyOffer of(InstalledStrategy strategy, List<Group> groups) {
    List<String> refusals =
        groups.stream().flatMap(group -> Runner.refusal(strategy, group).stream()).toList();
    return new StrategyOffer(
        strategy, strategy.settings(), refusals, refusals.size() < groups.size());
  }
}
