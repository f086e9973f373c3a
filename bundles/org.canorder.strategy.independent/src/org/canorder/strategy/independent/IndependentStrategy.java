package org.canorder.strategy.independent;

import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Figure;
import org.canorder.core.result.Figure.Kind;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.StrategyContext;
import org.canorder.service.IndependentControl;
import org.canorder.service.IndependentControl.ItemSolution;

/** The thesis's starting point: each item under (s,S) control of its own (tables VI.4 and VI.5). */
public final class IndependentStrategy implements Strategy {
  @Override
  public List<String> objections(Group group) {
    return IndependentControl.obstacles(group);
  }

  @Override
  public boolean knows(ServiceGoal goal) {
    return IndependentControl.knows(goal);
  }

  @Override
  public Proposal optimize(Group group, StrategyContext context) {
    IndependentControl control = IndependentControl.of(group);
    List<ItemSolution> items = control.items();
    var candidate =
        new Candidate(
            new Policy(items.stream().map(ItemSolution::levels).toList()),
            items.stream().map(ItemSolution::cost).toList(),
            items.stream().map(IndependentStrategy::figures).toList());
    context.report(new Iteration("By formula", candidate));
    return new Proposal(candidate, control.caveat(), control.figures(), List.of());
  }

  private static List<Figure> figures(ItemSolution item) {
    return List.of(
        new Figure("ν", Kind.QUANTITY, item.formulas().leadTimeDeviation()),
        new Figure("α", Kind.QUANTITY, item.formulas().undershoot()),
        new Figure("EOQ", Kind.QUANTITY, item.formulas().economicOrderQuantity()),
        new Figure("O", Kind.QUANTITY, item.triggerPosition()),
        new Figure("H", Kind.COST, item.holdingCost()),
        new Figure("K", Kind.COST, item.orderingCost()));
  }
}
