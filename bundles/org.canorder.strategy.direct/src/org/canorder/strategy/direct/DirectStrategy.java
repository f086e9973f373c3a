package org.canorder.strategy.direct;

import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Proposal;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.direct.DirectSearch;

/** The best (s,c,S) levels that {@link DirectSearch} finds. */
public final class DirectStrategy implements Strategy {
  private static final Setting<Integer> ROUNDS =
      new Setting.WholeNumber(
          "rounds",
          "The most rounds of improvement. The search ends sooner once they gain nothing.",
          DirectSearch.USUAL_ROUNDS,
          0,
          100);

  @Override
  public List<Setting<?>> settings() {
    return List.of(ROUNDS);
  }

  @Override
  public boolean knows(ServiceGoal goal) {
    return true;
  }

  @Override
  public boolean honoursTerms() {
    return true;
  }

  @Override
  public Proposal optimize(Group group, StrategyContext context) {
    return Proposal.of(DirectSearch.run(context, context.get(ROUNDS)));
  }
}
