package org.canorder.optimizer.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.UnmetDemand;

/** Finds the {@link Height} of an item from the time that it spends at each deficit. */
final class HeightSolver {
  /** Calibration adds a margin, which must not cost an item in whole steps a whole further step. */
  private static final double ROOM_FOR_MARGIN = 0.96;

  /** Beyond this share, the formulas for backorders say nothing about lost sales. */
  private static final double MOST_LOST = 0.25;

  /**
   * Up to about this share of the maximum position, the penalty for exceeding it grows only slowly.
   */
  private static final double MILD_EXCESS = 0.1;

  private static final double LEAST_SLACK = 0.001;

  /**
   * A quantity a year and the most of it that a target allows.
   *
   * @param cycles a year that also count if they begin in a shortage
   */
  private record Limit(PositionTable table, double allowed, double cycles) {}

  /** What keeping a limit costs, for each unit of its quantity. */
  private record Price(Limit limit, double money) {}

  /** The heights that floor and cap allow, in units. Either may be infinite. */
  record Range(double lowest, double highest) {
    Range raised(double units) {
      return new Range(lowest + units, highest + units);
    }
  }

  private final Item item;
  private final double orderCost;
  private final double mostLines;
  private final boolean losesSales;
  private final LeadTimeDemand demand;
  private final double spacing;
  private final int stride;
  private final boolean wholeSteps;
  private final List<Limit> yearlyLimits = new ArrayList<>();

  HeightSolver(
      Group group,
      Item item,
      LeadTimeDemand demand,
      double spacing,
      int stride,
      boolean wholeSteps) {
    losesSales = group.unmetDemand() == UnmetDemand.LOST;
    orderCost = group.orderCost() + item.orderCost();
    double review = group.terms().reviewInterval();
    mostLines = review > 0 ? -Math.expm1(-item.demandRate() * review) / review : item.demandRate();
    this.item = item;
    this.demand = demand;
    this.spacing = spacing;
    this.stride = stride;
    this.wholeSteps = wholeSteps;
    item.goal()
        .maxStockoutProbability()
        .ifPresent(
            allowed -> yearlyLimits.add(new Limit(demand.risk(), allowed * ROOM_FOR_MARGIN, 0)));

    item.goal()
        .fillRate()
        .ifPresent(
            rate ->
                yearlyLimits.add(
                    new Limit(
                        demand.unitsShort(),
                        allowedShare(rate) * item.demand() * ROOM_FOR_MARGIN,
                        0)));
  }

  /** The item's time at each deficit, and what follows from it for any height. */
  final class Spread {
    private final double[] years;
    private final int cells;
    private final double totalYears;
    private final double meanDeficit;
    private final long lowestNode;
    private final double highest;
    private final double cycles;
    private final List<Limit> limits = new ArrayList<>(yearlyLimits);

    /** The item was ordered so many times in those years. */
    Spread(double[] years, int cells, double lines, Range range) {
      lowestNode = (long) Math.max(0, Math.ceil(range.lowest() / spacing - 1e-6));
      highest = range.highest();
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
      cycles = Math.max(1, lines) / total;
      item.goal()
          .cycleServiceLevel()
          .ifPresent(
              level ->
                  limits.add(
                      new Limit(demand.spells(), (1 - level) * cycles * ROOM_FOR_MARGIN, cycles)));
    }

    Height height(double guess, Precision precision) {
      Height needed = needed(guess, precision);
      double penalty = penalty(needed.orderUpTo() - highest - 1e-6 * spacing);
      return new Height(needed.orderUpTo(), needed.cost() + penalty, penalty);
    }

    /**
     * Twice what the item would pay to make room by more orders of its own. It starts gently, or
     * the noise of a path would outweigh all that a search can gain, and calibration removes a
     * small excess. An item that is ordered at nearly every chance cannot make room.
     */
    private double penalty(double excess) {
      if (excess <= 0) {
        return 0;
      }
      double slack = Math.max(LEAST_SLACK, 1 - cycles / mostLines);
      double aUnit = (item.holdingCost() + 2 * orderCost * cycles * cycles / item.demand()) / slack;
      return aUnit * excess * excess / (excess + slack * MILD_EXCESS * item.terms().maxPosition());
    }

    private Height needed(double guess, Precision precision) {
      long node = lowestGoodNode(Math.round(guess / spacing));
      double cost = cost(node);
      if (wholeSteps && precision == Precision.WHOLE_STEPS || node == lowestNode) {
        return new Height(node * spacing, cost);
      }
      // A target is met somewhere between two nodes, and tails fall about geometrically.
      double slack = 1;
      for (Limit limit : limits) {
        double below = load(limit, node - 1);
        if (below > limit.allowed()) {
          double here = Math.max(load(limit, node), 1e-3 * limit.allowed());
          slack = Math.min(slack, Math.log(limit.allowed() / here) / Math.log(below / here));
        }
      }
      double saving = slack < 1 ? Math.max(0, cost - cost(node - 1)) : 0;
      return new Height((saving > 0 ? node - slack : node) * spacing, cost - slack * saving);
    }

    /** Cost a year at so many deficits, with shortage priced at what keeping the target costs. */
    double[] costRates(Height height, int count) {
      long node = lowestGoodNode(Math.round(height.orderUpTo() / spacing));
      double[] rates = new double[count];
      Arrays.setAll(rates, cell -> costAt(node - (long) stride * cell));
      Optional<Price> price = price(node);
      price.ifPresent(
          its ->
              Arrays.setAll(
                  rates,
                  cell ->
                      rates[cell]
                          + its.money() * its.limit().table().at(node - (long) stride * cell)));
      return rates;
    }

    /**
     * What one more order line is worth to a cycle service level, which it gives one more cycle.
     */
    double lineCredit(Height height) {
      long node = lowestGoodNode(Math.round(height.orderUpTo() / spacing));
      return price(node)
          .filter(its -> its.limit().cycles() > 0)
          .map(its -> its.money() * mean(its.limit().table(), node) / cycles)
          .orElse(0.0);
    }

    /** Absent if no target keeps the item from a lower node. */
    private Optional<Price> price(long node) {
      return limits.stream()
          .filter(limit -> node > lowestNode && load(limit, node - 1) > limit.allowed())
          .findFirst()
          .map(
              limit ->
                  new Price(
                      limit,
                      Math.max(0, cost(node) - cost(node - 1))
                          / (load(limit, node - 1) - load(limit, node))));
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

    /** The targets hold, and more stock would cost more or exceed the cap. */
    private boolean isGood(long node) {
      for (Limit limit : limits) {
        if (load(limit, node) > limit.allowed()) {
          return false;
        }
      }
      return !item.goal().hasCosts()
          || (node + 1 - 1e-6) * spacing > highest
          || cost(node + 1) > cost(node) + 1e-4 * item.holdingCost() * spacing;
    }

    private double cost(long node) {
      double unitsShort =
          losesSales || item.goal().shortageCost() > 0 ? mean(demand.unitsShort(), node) : 0;
      return costOf(node * spacing - meanDeficit, mean(demand.backorders(), node), unitsShort);
    }

    private double load(Limit limit, long node) {
      return mean(limit.table(), node) + limit.cycles() * demand.inShortage().at(node);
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
