package org.canorder.strategy.schaacksilver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.core.Levels;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Figure;
import org.canorder.core.result.Figure.Kind;
import org.canorder.core.result.Replenishments;
import org.canorder.optimizer.WarmStart;
import org.canorder.service.ItemFormulas;
import org.canorder.service.Joining;

/** One item's state in the Schaack–Silver procedure (IV.3). */
final class ItemSearch {
  private static final String SHARE = "P";
  private static final String HEADROOM = "ρ";
  private static final String CAN_ORDER_GAP = "γ";
  private static final String SPAN = "ξ";
  private static final String STEP = "step";

  /** What one simulation showed. */
  private record Pass(double canOrder, Joining joining, double cost) {}

  private final ItemFormulas formulas;
  private Joining joining = Joining.NEVER;
  private double span;
  private double canOrderGap;
  private double step;
  private double triggerPosition;
  private double slope;
  private boolean rising = true;
  private Optional<Pass> last = Optional.empty();

  ItemSearch(ItemFormulas formulas, Optional<WarmStart> warmStart) {
    this.formulas = formulas;
    span = formulas.spanAlone();
    step = span / 10;
    canOrderGap = step;
    warmStart.ifPresent(this::resume);
    solveService();
  }

  Levels levels() {
    double mustOrder = triggerPosition + formulas.undershoot();
    double upTo = triggerPosition + span;
    return new Levels(
        mustOrder, Math.max(mustOrder, Math.min(upTo, triggerPosition + canOrderGap)), upTo);
  }

  /** Z (III-11) of the current levels, once they have been {@linkplain #observe observed}. */
  double cost() {
    return holdingCost() + orderingCost();
  }

  /** Takes P and R from a simulation of the current levels. */
  void observe(Replenishments simulated) {
    joining = joiningOf(simulated, triggerPosition);
    var pass = new Pass(triggerPosition + canOrderGap, joining, cost());
    last.ifPresent(previous -> steer(previous, pass));
    last = Optional.of(pass);
  }

  /** Moves on to the next iteration's levels. */
  void advance() {
    solveService();
    canOrderGap += rising ? step : -step;
    if (canOrderGap <= 0) {
      canOrderGap = formulas.undershoot();
    }
    span = feasible(formulas.bestSpan(joining));
  }

  /** The columns of table VI.6, and what a warm start needs. */
  List<Figure> figures(Replenishments simulated) {
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("O", Kind.QUANTITY, triggerPosition));
    figures.add(new Figure(CAN_ORDER_GAP, Kind.QUANTITY, canOrderGap));
    figures.add(new Figure("∂Z/∂c", Kind.NUMBER, slope));
    figures.add(new Figure(SPAN, Kind.QUANTITY, span));
    figures.add(new Figure(SHARE, Kind.SHARE, joining.share()));
    figures.add(new Figure(HEADROOM, Kind.QUANTITY, joining.headroom()));
    figures.add(new Figure(STEP, Kind.QUANTITY, step));
    figures.add(new Figure("H", Kind.COST, holdingCost()));
    figures.add(new Figure("K", Kind.COST, orderingCost()));
    simulated
        .triggerPosition()
        .ifPresent(
            position -> figures.add(new Figure("O simulated", Kind.QUANTITY, position.mean())));
    return figures;
  }

  /** Halves the step after a rise in cost, and takes the direction from the slope (IV-5). */
  private void steer(Pass before, Pass after) {
    if (after.cost() >= before.cost()) {
      step /= 2;
    }
    double moved = after.canOrder() - before.canOrder();
    double change =
        formulas.item().holdingCost()
                * (after.joining().meanHeadroom() - before.joining().meanHeadroom())
            - formulas.groupOrderCost()
                * formulas.ordersPerYear(joining, span)
                * (after.joining().share() - before.joining().share());
    slope = moved == 0 ? 0 : change / moved;
    if (slope != 0) {
      rising = slope < 0;
    }
  }

  /** Takes over an earlier run's state (VI.3), or reads it off the levels of another strategy. */
  private void resume(WarmStart earlier) {
    Map<String, Double> figures = earlier.figures();
    if (figures.keySet().containsAll(List.of(SHARE, HEADROOM, CAN_ORDER_GAP, SPAN, STEP))) {
      joining = new Joining(figures.get(SHARE), figures.get(HEADROOM));
      canOrderGap = figures.get(CAN_ORDER_GAP);
      span = feasible(figures.get(SPAN));
      step = figures.get(STEP);
    } else {
      double position = earlier.levels().mustOrder() - formulas.undershoot();
      joining = joiningOf(earlier.check().replenishments(), position);
      canOrderGap = earlier.levels().canOrder() - position;
      span = feasible(earlier.levels().orderUpTo() - position);
    }
  }

  private void solveService() {
    double allowed = formulas.item().goal().maxStockoutProbability().orElseThrow();
    triggerPosition = formulas.triggerPosition(joining, span, allowed);
  }

  /** An item that always joins for free would get S ≤ s, and an order quantity of 0. */
  private double feasible(double wantedSpan) {
    return formulas.feasibleSpan(joining, wantedSpan);
  }

  private double holdingCost() {
    return formulas.holdingCost(joining, span, triggerPosition);
  }

  private double orderingCost() {
    return formulas.orderingCost(joining, span);
  }

  private static Joining joiningOf(Replenishments simulated, double triggerPosition) {
    return new Joining(
        simulated.joinedShare().map(Estimate::mean).orElse(0.0),
        simulated
            .joinPosition()
            .map(position -> Math.max(0, position.mean() - triggerPosition))
            .orElse(0.0));
  }
}
