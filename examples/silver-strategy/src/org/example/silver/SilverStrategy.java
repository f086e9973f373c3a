package org.example.silver;

import java.util.ArrayList;
import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.optimizer.SafeLevels;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.StrategyContext;

/**
 * Silver's decomposition of 1974. To one item, the orders that the others trigger are Poisson
 * chances to order at its item cost alone. Each item is solved in turn until those rates settle.
 * Silver then finds s by formula; here calibration does.
 */
public final class SilverStrategy implements Strategy {
  private static final Setting<Integer> ROUNDS =
      new Setting.WholeNumber("rounds", "How often each item is solved.", 10, 1, 100);

  /** An item's c and S above s, counted in demands; its cost and its triggers a year. */
  private record Solution(int can, long upTo, double cost, double triggers) {}

  @Override
  public List<Setting<?>> settings() {
    return List.of(ROUNDS);
  }

  @Override
  public Proposal optimize(Group group, StrategyContext context) {
    List<Solution> solutions = new ArrayList<>();
    group.items().forEach(item -> solutions.add(solve(item, group.orderCost(), 0)));
    context.report(new Iteration("Each item alone", Candidate.of(policy(group, solutions))));
    for (int round = 0; round < context.get(ROUNDS) && !context.isCancelled(); round++) {
      double orders = solutions.stream().mapToDouble(Solution::triggers).sum();
      for (int i = 0; i < group.size(); i++) {
        double chances = Math.max(0, orders - solutions.get(i).triggers());
        solutions.set(i, solve(group.item(i), group.orderCost(), chances));
        orders = chances + solutions.get(i).triggers();
      }
      context.report(new Iteration("Decomposition", Candidate.of(policy(group, solutions))));
    }
    return Proposal.of(SafeLevels.of(policy(group, solutions), context, 0));
  }

  /** Tries every c up to the item's own order quantity. The best S for each has a closed form. */
  private static Solution solve(Item item, double groupCost, double chances) {
    double rate = item.demandRate();
    double holding = item.holdingCost() * item.size().mean();
    double demandFirst = rate / (rate + chances);
    double highest = Math.sqrt(2 * rate * (groupCost + item.orderCost()) / holding);
    // At or below c, a cycle has so many demands and so much stock, and reaches s with this chance.
    double demands = 0;
    double stock = 0;
    double reaches = 1;
    Solution best = new Solution(0, 1, Double.POSITIVE_INFINITY, 0);
    for (int can = 0; can <= highest; can++) {
      double ordering = rate * (item.orderCost() + reaches * groupCost);
      double square = demands * (demands - 2 * can - 1) + 2 * stock + 2 * ordering / holding;
      long above = Math.max(1, Math.round(Math.sqrt(Math.max(0, square)) - demands));
      double cycle = above + demands;
      double cost = (holding * (above * (can + (above + 1) / 2.0) + stock) + ordering) / cycle;
      if (cost < best.cost()) {
        best = new Solution(can, can + above, cost, rate * reaches / cycle);
      }
      demands = demandFirst * (1 + demands);
      stock += demands;
      reaches *= demandFirst;
    }
    return best;
  }

  private static Policy policy(Group group, List<Solution> solutions) {
    return Policy.of(
        group.size(),
        i -> {
          Item item = group.item(i);
          double size = item.size().mean();
          var gaps = new Levels(0, solutions.get(i).can() * size, solutions.get(i).upTo() * size);
          return item.round(gaps.shifted(item.demand() * item.leadTime()));
        });
  }
}
