package org.canorder.strategy.grouptrigger;

import java.util.List;
import java.util.Optional;
import org.canorder.core.Group;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.optimizer.SafeLevels;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.direct.DirectSearch;

/** Adds warning points to the best (s,c,S) levels, where they make those cheaper. */
public final class GroupTriggerStrategy implements Strategy {
  /**
   * The shares of the work that are done when the (s,c,S) levels, and then the warning points, are
   * found.
   */
  private static final double DIRECT_DONE = 0.35;

  private static final double SEARCH_DONE = 0.5;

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
    Candidate plain = DirectSearch.run(context.part(0, DIRECT_DONE), DirectSearch.USUAL_ROUNDS);
    if (group.size() == 1) {
      return concluded(plain, "A lone item has no use for a warning point.");
    }
    Optional<Candidate> warned =
        context.isCancelled()
            ? Optional.empty()
            : new TriggerSearch(context.part(DIRECT_DONE, SEARCH_DONE), plain.policy())
                .run()
                .flatMap(gaps -> SafeLevels.ifCheaper(gaps, plain, context.part(SEARCH_DONE, 1)));
    if (warned.isPresent()) {
      return Proposal.of(warned.get());
    }
    context.report(new Iteration("Without warning points", plain));
    return concluded(
        plain,
        context.isCancelled()
            ? "It was stopped before it had warning points, so these are the direct search's levels."
            : "Warning points gained nothing that could be measured, so these are the direct search's levels.");
  }

  private static Proposal concluded(Candidate levels, String conclusion) {
    return new Proposal(levels, conclusion, List.of(), List.of());
  }
}
