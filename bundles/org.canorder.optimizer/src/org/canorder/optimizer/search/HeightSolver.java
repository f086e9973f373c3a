package org.canorder.optimizer.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.canorder.core.Item;
import org.canorder.core.UnmetDemand;

/** Finds the {@link Height} of an item from the time that it spends at each deficit. */
final class HeightSolver {
  /** Calibration adds a margin, which must not cost an item in whole steps a whole further step. */
  private static final double ROOM_FOR_MARGIN = 0.96;

  /** Beyond this share, the formulas for backorders say nothing about lost sales. */
  private static final double MOST_LOST = 0.25;

  /** A quantity and the most of it that a target allows. */
  private record Limit(PositionTable table, double allowed) {}

  private final Item item;
  private final boolean losesSales;
  private final LeadTimeDemand demand;
  private final double spacing;
  private final int stride;
  private final boolean wholeSteps;
  private final List<Limit> limits = new ArrayList<>();

  HeightSolver(
      Item item,
      UnmetDemand unmetDemand,
      LeadTimeDemand demand,
      double spacing,
      int stride,
      boolean wholeSteps) {
    losesSales = unmetDemand == UnmetDemand.LOST;
    this.item = item;
    this.demand = demand;
    this.spacing = spacing;
    this.stride = stride;
    this.wholeSteps = wholeSteps;
    item.goal()
        .maxStockoutProbability()
        .ifPresent(allowed -> limits.add(new Limit(demand.risk(), allowed * ROOM_FOR_MARGIN)));

    item.goal()
        .fillRate()
        .ifPresent(
            rate ->
                limits.add(
                    new Limit(
                        demand.unitsShort(),
                        allowedShare(rate) * item.demand() * ROOM_FOR_MARGIN)));
  }

  /** The item's time at each deficit, and what follows from it for any height. */
  final class Spread {
    private final double[] years;
    private final int cells;
    private final double totalYears;
    private final double meanDeficit;
    private final long lowestNode;

    /** The lowest height that is allowed is in units, and may be minus infinity. */
    Spread(double[] years, int cells, double lowest) {
      lowestNode = (long) Math.max(0, Math.ceil(lowest / spacing - 1e-6));
      this.years = years;
      this.cells = cells;
      double total = 0;
      double moment = 0;
      for (int cell = 0; cell < cells; cell++) {
        total += years[cell];
        moment += years[cell] * cell;
      }
      totalYears = total;
      meanDeficit = moment / total * stride * spacing;
    }

    Height height(double guess, Precision precision) {
      long node = lowestGoodNode(Math.round(guess / spacing));
      double cost = cost(node);
      if (wholeSteps && precision == Precision.WHOLE_STEPS || node == lowestNode) {
        return new Height(node * spacing, cost);
      }
      // A target is met somewhere between two nodes, and tails fall about geometrically.
      double slack = 1;
      for (Limit limit : limits) {
        double below = mean(limit.table(), node - 1);
        if (below > limit.allowed()) {
          double here = Math.max(mean(limit.table(), node), 1e-3 * limit.allowed());
          slack = Math.min(slack, Math.log(limit.allowed() / here) / Math.log(below / here));
        }
      }
      double saving = slack < 1 ? Math.max(0, cost - cost(node - 1)) : 0;
      return new Height((saving > 0 ? node - slack : node) * spacing, cost - slack * saving);
    }

    /** Cost a year at each deficit, with shortage priced at what keeping the target costs. */
    double[] costRates(Height height) {
      long node = lowestGoodNode(Math.round(height.orderUpTo() / spacing));
      double[] rates = new double[ItemModel.CELLS];
      Arrays.setAll(rates, cell -> costAt(node - (long) stride * cell));
      for (Limit limit : limits) {
        double below = mean(limit.table(), node - 1);
        if (node > lowestNode && below > limit.allowed()) {
          double price =
              Math.max(0, cost(node) - cost(node - 1)) / (below - mean(limit.table(), node));
          Arrays.setAll(
              rates, cell -> rates[cell] + price * limit.table().at(node - (long) stride * cell));
          break;
        }
      }
      return rates;
    }

    /** Gallops from a guess to a bracket, and halves that. */
    private long lowestGoodNode(long guess) {
      long top = Math.max(lowestNode, demand.risk().lastNode() + (long) stride * cells);
      long good = Math.max(lowestNode, Math.min(top, guess));
      long bad = good - 1;
      for (long step = 1; good < top && !isGood(good); step *= 2) {
        bad = good;
        good = Math.min(top, good + step);
      }
      for (long step = 1; bad >= lowestNode && isGood(bad); step *= 2) {
        good = bad;
        bad = Math.max(lowestNode - 1, bad - step);
      }
      while (good - bad > 1) {
        long middle = (good + bad) / 2;
        if (isGood(middle)) {
          good = middle;
        } else {
          bad = middle;
        }
      }
      return good;
    }

    /** The targets hold, and more stock would cost more. */
    private boolean isGood(long node) {
      for (Limit limit : limits) {
        if (mean(limit.table(), node) > limit.allowed()) {
          return false;
        }
      }
      return !item.goal().hasCosts()
          || cost(node + 1) > cost(node) + 1e-4 * item.holdingCost() * spacing;
    }

    private double cost(long node) {
      double unitsShort =
          losesSales || item.goal().shortageCost() > 0 ? mean(demand.unitsShort(), node) : 0;
      return costOf(node * spacing - meanDeficit, mean(demand.backorders(), node), unitsShort);
    }

    private double mean(PositionTable table, long node) {
      return table.sum(years, cells, node, stride) / totalYears;
    }
  }

  /** A cycle that loses sales lasts as much longer, so it may lose more than it could backorder. */
  private double allowedShare(double fillRate) {
    return losesSales ? Math.min(MOST_LOST, (1 - fillRate) / fillRate) : 1 - fillRate;
  }

  private double costAt(long node) {
    return costOf(node * spacing, demand.backorders().at(node), demand.unitsShort().at(node));
  }

  private double costOf(double position, double backorders, double unitsShort) {
    if (losesSales) {
      // By Little's law, a lead time's sales are on order.
      return item.holdingCost() * (position - (item.demand() - unitsShort) * item.leadTime())
          + item.goal().shortageCost() * unitsShort;
    }
    return item.holdingCost() * (position - item.demand() * item.leadTime() + backorders)
        + item.goal().backorderCost() * backorders
        + item.goal().shortageCost() * unitsShort;
  }
}
