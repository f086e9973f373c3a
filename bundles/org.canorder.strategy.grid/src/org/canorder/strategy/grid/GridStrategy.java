package org.canorder.strategy.grid;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Proposal;
import org.canorder.optimizer.MustOrderPoints;
import org.canorder.optimizer.SafeLevels;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.search.Trial;

/** Grid search over the can-order point, with S re-tuned and s calibrated. */
public final class GridStrategy implements Strategy {
  private static final Setting<Integer> STEPS =
      new Setting.WholeNumber("steps", "The number of steps from c = s to c = S.", 10, 2, 50);
  private static final Setting<Boolean> BY_ITEM =
      new Setting.Toggle(
          "by-item", "After the search for all items together, search item by item.", true);

  /** Each item takes a whole grid of simulations of the whole group. */
  private static final int MOST_ITEMS = 40;

  private static final double SHARE_OF_WORK = 0.6;

  /** More than the step between two widths of the grid. */
  private static final double WIDER = 1.3;

  @Override
  public List<Setting<?>> settings() {
    return List.of(STEPS, BY_ITEM);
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
    var grid = new Grid(context, context.get(STEPS));
    Trial best = grid.searchAllItems();
    List<Double> costs = best.itemCosts();
    List<Integer> items =
        IntStream.range(0, group.size())
            .boxed()
            .sorted(Comparator.comparingDouble(item -> -costs.get(item)))
            .limit(context.get(BY_ITEM) ? MOST_ITEMS : 0)
            .toList();
    for (int done = 0; done < items.size() && !context.isCancelled(); done++) {
      context.progress(SHARE_OF_WORK * (done + 3) / (items.size() + 3));
      best = grid.searchItem(items.get(done), best);
    }
    return new Proposal(
        MustOrderPoints.raised(
            SafeLevels.cheapestOf(finalists(group, grid.policy(best)), context, SHARE_OF_WORK),
            context),
        "",
        List.of(),
        grid.curves());
  }

  /**
   * The grid is too coarse to fill the room under a cap. Calibration narrows wider gaps until they
   * just fit.
   */
  private static List<Policy> finalists(Group group, Policy best) {
    return List.of(
        best,
        best.withLevels(
            item ->
                group.item(item).terms().maxPosition() > 0
                    ? best.get(item).scaled(WIDER)
                    : best.get(item)));
  }
}
