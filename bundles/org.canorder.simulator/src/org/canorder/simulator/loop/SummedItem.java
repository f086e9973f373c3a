package org.canorder.simulator.loop;

import java.util.Comparator;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.UnmetDemand;
import org.canorder.core.ordering.Reviews;
import org.canorder.simulator.demand.DemandSums;

/**
 * A fast item whose demand is drawn as one sum for each stretch in which its timing cannot matter:
 * one without a delivery, a new year or an order that the item may join. Near the must-order point,
 * and below a warning point, its demands come singly. Orders and shortages then have the
 * distribution that they would have had anyway. Only the stock within a stretch is taken to fall
 * evenly.
 */
final class SummedItem {
  static final Comparator<SummedItem> BY_NEXT_STEP =
      (first, second) ->
          first.nextStep == second.nextStep
              ? Integer.compare(first.index, second.index)
              : Double.compare(first.nextStep, second.nextStep);

  /** A sum of fewer demands is more work than they are. */
  private static final double FEWEST_SUMMED = 4;

  /**
   * The steps in which the stock falls while it is low; more where the time of waiting is paid for.
   */
  private static final int LOW_STEPS = 3;

  private static final int LOW_STEPS_IF_WAITING_COSTS = 16;

  private final int index;
  private final Shelf shelf;
  private final CanOrderSource orders;
  private final DemandSums demand;
  private final boolean losesSales;
  private final int lowSteps;
  private final double leapsAbove;

  /** Above this position its demands lead to no order. */
  private final double quietAbove;

  private double servedUntil;
  private double nextStep;
  private boolean singly;
  private double joinsFrom;

  SummedItem(
      Group group, int index, Shelf shelf, CanOrderSource orders, Start start, double quietAbove) {
    this.quietAbove = quietAbove;
    this.index = index;
    this.shelf = shelf;
    this.orders = orders;
    Item item = group.item(index);
    demand = new DemandSums(item, start.streams().child("sums").child(index).open());
    losesSales = group.unmetDemand() == UnmetDemand.LOST;
    lowSteps = item.goal().backorderCost() > 0 ? LOW_STEPS_IF_WAITING_COSTS : LOW_STEPS;
    leapsAbove = demand.mostWithin(FEWEST_SUMMED / item.demandRate());
    plan(start.time());
  }

  double nextStep() {
    return nextStep;
  }

  boolean mayJoin(double time) {
    return time >= joinsFrom;
  }

  void step() {
    double time = nextStep;
    if (singly) {
      shelf.demand(time, demand.size());
    } else {
      catchUp(time);
    }
    orders.notice(time, index, shelf.position());
    plan(time);
  }

  /** Serves the demand up to a time that is not after the next step. */
  void catchUp(double time) {
    while (!singly && servedUntil < time) {
      shelf.advanceTo(servedUntil);
      double end = Math.min(time, Math.min(shelf.nextDelivery(), Math.floor(servedUntil) + 1));
      serveEvenly(end, demand.sum(end - servedUntil));
      servedUntil = end;
    }
  }

  /**
   * Chooses the next step, from a time up to which all demand is served. Poisson demand has no
   * memory.
   */
  void plan(double time) {
    servedUntil = time;
    joinsFrom = time + demand.yearsSurelyUnder(shelf.position() - orders.joinPosition(index));
    double headroom = shelf.position() - quietAbove;
    double safeUntil = headroom > leapsAbove ? time + demand.yearsSurelyUnder(headroom) : time;
    if (losesSales) {
      shelf.advanceTo(time);
      // The position falls no further than the shelf empties.
      safeUntil =
          shelf.netStock() < headroom ? Math.max(safeUntil, shelf.nextDelivery()) : safeUntil;
    }
    double afterwards = safeUntil + 4 * Reviews.INSTANT;
    double review = orders.lookAfter(afterwards);
    if (review > afterwards) {
      safeUntil = review - Reviews.INSTANT;
    }
    singly = safeUntil == time;
    nextStep = singly ? time + demand.yearsToNext() : safeUntil;
  }

  /** Each part comes in the middle of its time, which gives the mean stock of an even fall. */
  private void serveEvenly(double end, double units) {
    if (units == 0) {
      return;
    }
    double yearsAUnit = (end - servedUntil) / units;
    double plenty = Math.max(0, Math.min(units, shelf.netStock() - shelf.watchLevel()));
    if (plenty > 0) {
      shelf.demand(servedUntil + yearsAUnit * plenty / 2, plenty);
    }
    double part = (units - plenty) / lowSteps;
    for (int step = 0; step < lowSteps && part > 0; step++) {
      shelf.demand(servedUntil + yearsAUnit * (plenty + (step + 0.5) * part), part);
    }
  }
}
