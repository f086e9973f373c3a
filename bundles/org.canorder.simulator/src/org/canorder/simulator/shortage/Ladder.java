package org.canorder.simulator.shortage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.ordering.Floors;
import org.canorder.simulator.loop.Tally;

/**
 * One item's cost and service at three heights of its levels, each of which is really simulated.
 * The rungs are the nodes of a {@link Window}, so the first has the most stock. A ladder that has
 * been measured gives the {@link #next}, nearer to the best height.
 */
public final class Ladder implements ItemHeight {
  /** The simulations that a ladder needs. */
  public static final int RUNGS = 3;

  private static final int LAST = RUNGS - 1;
  private static final DoubleUnaryOperator NO_MARGIN = error -> 1;

  /** The logarithm of the ratio between the shortages on neighbouring rungs lies within these. */
  private static final double LEAST_FOLDS = 0.15;

  private static final double MOST_FOLDS = 1.2;

  /**
   * Where a target is too rare to see, the middle rung stays where it will see so many shortages.
   */
  private static final double EVENTS_WANTED = 20;

  /** Rungs that must show a difference in cost are this share of the item's spread apart. */
  private static final double COST_SPACING = 0.4;

  /** The furthest that one step goes, in spacings. */
  private static final double LONGEST_MOVE = 6;

  private final Group group;
  private final Item item;
  private final Levels levels;
  private final Window window;
  private final int likeliest;
  private final TargetCurves curves;
  private final double[] stockYears = new double[RUNGS];
  private final double[] unitsSold = new double[RUNGS];
  private double orderingCost;
  private double years;

  private Ladder(Group group, Item item, Levels levels, double shift, double spacing) {
    this.group = group;
    this.item = item;
    this.levels = levels;
    double step = Math.max(item.step(), item.resolution());
    double apart = step * Math.max(1, Math.rint(spacing / step));
    double floor = Floors.leastShift(group, item, levels);
    double middle = Math.max(floor, step * Math.ceil(shift / step - 1e-6));
    boolean onTheFloor = middle - apart < floor;
    window = new Window(onTheFloor ? -floor - LAST * apart : -middle - apart, apart, RUNGS);
    likeliest = onTheFloor && middle - floor < apart / 2 ? LAST : 1;
    curves = new TargetCurves(item, window);
  }

  /** The first ladder of an item, around levels that are rounded and not below its floor. */
  public static Ladder around(Group group, Item item, Levels levels) {
    return new Ladder(group, item, levels, 0, COST_SPACING * ShortageProfile.spread(item));
  }

  /** The levels for one of the simulations. In the first, every item is at its likeliest height. */
  public Levels levels(int simulation, int turn) {
    return item.demand() == 0 ? levels : window.levelsAt(rung(simulation, turn), item, levels);
  }

  /**
   * Adds a replication.
   *
   * @param tallies of the item in each simulation
   * @param turn as given for the levels: items that differ in it move against each other, which
   *     keeps the orders of their group about the same in all simulations
   */
  public void add(List<Tally> tallies, int turn, double span) {
    double[] stockouts = new double[RUNGS];
    double[] unitsShort = new double[RUNGS];
    double[] shortCycles = new double[RUNGS];
    double cycles = Math.max(1, tallies.get(0).cycles());
    for (int simulation = 0; simulation < RUNGS; simulation++) {
      Tally tally = tallies.get(simulation);
      int rung = rung(simulation, turn);
      stockouts[rung] = tally.yearsWithStockout();
      unitsShort[rung] = tally.unitsShort();
      // The rungs have different numbers of cycles, and the curve one whole.
      shortCycles[rung] = tally.cyclesWithStockout() * cycles / Math.max(1, tally.cycles());
      stockYears[rung] += tally.stockYears();
      unitsSold[rung] += tally.unitsDemanded() - tally.unitsShort();
      orderingCost += tally.orderingCost(item, group.orderCost());
    }
    curves.stockouts.add(stockouts, span);
    curves.unfilled.add(unitsShort, tallies.get(0).unitsDemanded());
    curves.shortCycles.add(shortCycles, cycles);
    years += span;
  }

  /**
   * Whether the best height is among the rungs, or as near as a simulation of this length can tell.
   */
  public boolean holdsTheAnswer(double timesLonger) {
    double node = aim(timesLonger);
    return item.demand() == 0 || node > -0.5 && (node < LAST || isOnTheFloor());
  }

  /** The ladder for a simulation that is so many times as long. */
  public Ladder next(double timesLonger) {
    if (item.demand() == 0) {
      return around(group, item, levels);
    }
    double node = aim(timesLonger);
    if (!holdsTheAnswer(timesLonger)) {
      double move = node < 0 ? Math.max(-LONGEST_MOVE, node) : LAST + 1.5;
      return new Ladder(group, item, levels, -window.level(move), 1.5 * window.spacing());
    }
    return new Ladder(group, item, levels, -window.level(node), spacingAt(node));
  }

  @Override
  public Levels calibrated(DoubleUnaryOperator margin) {
    return item.demand() == 0 ? levels : window.levelsAt(bestNode(margin), item, levels);
  }

  @Override
  public double calibratedCost(DoubleUnaryOperator margin) {
    if (item.demand() == 0) {
      return item.holdingCost() * levels.orderUpTo();
    }
    double node =
        (levels.orderUpTo() - calibrated(margin).orderUpTo() - window.lowest()) / window.spacing();
    if (node < 0) {
      return cost(0) - node * window.spacing() * item.holdingCost();
    }
    int below = node < 1 ? 0 : 1;
    return cost(below) + (node - below) * (cost(below + 1) - cost(below));
  }

  private int rung(int simulation, int turn) {
    return Math.floorMod(likeliest + (turn % 2 == 0 ? simulation : -simulation), RUNGS);
  }

  private boolean isOnTheFloor() {
    return -window.highest() < Floors.leastShift(group, item, levels) + item.resolution() / 2;
  }

  private double bestNode(DoubleUnaryOperator margin) {
    return Math.min(
        curves.highestWithin(margin),
        Math.max(Math.max(0, window.atTheCap(item, levels)), cheapestNode()));
  }

  /** Where the middle rung of the next ladder belongs. */
  private double aim(double timesLonger) {
    double node = Math.max(cheapestNode(), Math.min(LAST, window.atTheCap(item, levels)));
    for (TargetCurves.Target target : curves.targets) {
      node = Math.min(node, aim(target, timesLonger));
    }
    return node;
  }

  private static double aim(TargetCurves.Target target, double timesLonger) {
    ShortageCurve curve = target.curve();
    if (!curve.isBelievable() && curve.share(LAST) <= target.allowed()) {
      return LAST;
    }
    double visible = EVENTS_WANTED * curve.shareAnEvent() / timesLonger;
    return curve.highestWithin(
        Math.max(target.allowed(), curve.isBelievable() ? visible : 0),
        NO_MARGIN,
        target.betweenNodes());
  }

  /** Wide enough to hold the answer in spite of this simulation's error, and no wider. */
  private double spacingAt(double node) {
    double forCost = COST_SPACING * ShortageProfile.spread(item);
    if (cheapestNode() <= node && item.goal().hasCosts()) {
      return Math.max(forCost, window.spacing() / 2);
    }
    double spacing = Math.max(forCost, window.spacing());
    for (TargetCurves.Target target : curves.targets) {
      ShortageCurve curve = target.curve();
      if (curve.isBelievable() && curve.share(LAST) > target.allowed() / 2) {
        double error = Math.sqrt(curve.shareAnEvent() / target.allowed());
        double folds = Math.max(LEAST_FOLDS, Math.min(MOST_FOLDS, 3 * error));
        spacing =
            Math.min(spacing, window.spacing() * Math.max(0.25, folds * curve.nodesPerFold()));
      }
    }
    return spacing;
  }

  /**
   * The lowest point of the parabola through the costs, at most a spacing beyond the first rung.
   */
  private double cheapestNode() {
    if (!item.goal().hasCosts()) {
      return LAST;
    }
    double node = curvature() > 0 ? 1 - slope() / curvature() : 1 - 2 * Math.signum(slope());
    double within = Math.max(-1, Math.min(LAST, node));
    return window.spacing() > 1.5 * item.resolution() ? within : Math.rint(within);
  }

  private double slope() {
    return (cost(LAST) - cost(0)) / 2;
  }

  private double curvature() {
    return cost(0) - 2 * cost(1) + cost(LAST);
  }

  /**
   * Who triggers an order is mostly chance, so the rungs share their ordering cost by what they
   * sold.
   */
  private double cost(int rung) {
    double sold = Arrays.stream(unitsSold).sum();
    return (orderingCost * (sold > 0 ? unitsSold[rung] / sold : 0)
            + item.holdingCost() * stockYears[rung]
            + item.goal().shortageCost() * curves.unfilled.total(rung))
        / years;
  }
}
