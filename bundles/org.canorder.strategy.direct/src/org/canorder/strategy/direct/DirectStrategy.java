package org.canorder.strategy.direct;

import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.result.Proposal;
import org.canorder.optimizer.SafeLevels;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.search.IndependentOptimum;

/** Searches every item's gaps on simulated positions, then calibrates their heights. */
public final class DirectStrategy implements Strategy {
  private static final Setting<Integer> ROUNDS =
      new Setting.WholeNumber(
          "rounds",
          "The most rounds of improvement. The search ends sooner once they gain nothing.",
          12,
          0,
          100);

  @Override
  public List<Setting<?>> settings() {
    return List.of(ROUNDS);
  }

  @Override
  public Proposal optimize(Group group, StrategyContext context) {
    Policy found =
        group.size() == 1
            ? IndependentOptimum.of(context.simulator())
            : new GapSearch(context).run(context.get(ROUNDS));
    return Proposal.of(SafeLevels.of(found, context, GapSearch.SHARE_OF_WORK));
  }
}
