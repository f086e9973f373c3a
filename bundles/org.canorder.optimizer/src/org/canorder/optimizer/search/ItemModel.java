package org.canorder.optimizer.search;

import java.util.Arrays;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.ServiceGoal;
import org.canorder.core.ordering.Ceilings;
import org.canorder.core.ordering.Floors;
import org.canorder.forecast.group.Spread;
import org.canorder.simulator.Simulator;

/**
 * One item with its deficit, S − position, rounded to cells of equal width. {@link GapSpace#item}
 * gives one.
 */
public final class ItemModel {
  static final int CELLS = 192;

  /** Slots before and after the cells: terms can lift a position above S, or leave it below s. */
  private static final int MARGIN = CELLS;

  private static final int SIZES_DRAWN = 20_000;

  private final Item item;
  private final double cellWidth;
  private final double cellsPerUnit;
  private final double step;
  private final double leastMustOrder;

  private final SizeAtoms sizes;
  private final HeightSolver solver;

  /** Chooses cells that reach well beyond the demand of the item's likely order cycle, in years. */
  ItemModel(Simulator simulator, int index, double cycle) {
    item = simulator.group().item(index);
    Group group = simulator.group();
    double extraVariance = group.extraVariance(item);
    double reach =
        2 * item.demand() * cycle * stretch(item)
            + (6 * item.demandDeviation(cycle) + 2 * item.demandDeviation(item.leadTime()))
                * Math.sqrt(extraVariance)
            + 2 * item.size().meanSquare() / item.size().mean();
    step = item.step();
    leastMustOrder = Floors.toSearch(group, item);
    // An odd multiple of the step puts no deficit on the border of two cells.
    cellWidth =
        step > 0 ? step * (2 * Math.ceil((reach / CELLS / step - 1) / 2) + 1) : reach / CELLS;
    cellsPerUnit = 1 / cellWidth;

    boolean exact =
        cellWidth == step && extraVariance == 1 && item.terms().leadTimeDeviation() == 0;
    int stride = exact ? 1 : 2;
    double[] sample = simulator.drawSizes(index, item.size().variance() > 0 ? SIZES_DRAWN : 1);
    // Fewer and larger demands stand in for the bursts of a history.
    Arrays.setAll(sample, draw -> sample[draw] * extraVariance);
    sizes = SizeAtoms.of(sample, extraVariance == 1 ? step : 0);
    boolean wholeSteps =
        exact
            && (step == 1
                || item.goal().maxStockoutProbability().isPresent()
                || item.goal().cycleServiceLevel().isPresent());
    solver =
        new HeightSolver(
            group,
            item,
            LeadTimeDemand.of(item, sizes, cellWidth / stride, exact),
            cellWidth / stride,
            stride,
            wholeSteps);
  }

  /** The number of cells, and so the widest gap. It may differ between versions of Canorder. */
  public static int cells() {
    return CELLS;
  }

  /** The item that is modelled. */
  public Item item() {
    return item;
  }

  /** The cell of a deficit in units, from 0; {@link #cells} for one beyond the last. */
  public int cell(double deficit) {
    return Math.min(CELLS, (int) (deficit * cellsPerUnit + 0.5));
  }

  /** The nearest gaps to S − c and S − s in units. */
  public Gaps gaps(double joinGap, double triggerGap) {
    double offset = (cellWidth - step) / 2;
    return new Gaps(cell(joinGap + offset), cell(triggerGap + offset));
  }

  /** The mean deficit in a cell, in units. */
  public double deficit(int cell) {
    return cell * cellWidth;
  }

  /** The levels with these gaps below an order-up-to level in units. */
  public Levels levels(Gaps gaps, double orderUpTo) {
    return new Levels(orderUpTo - units(gaps.trigger()), orderUpTo - units(gaps.join()), orderUpTo);
  }

  /**
   * The best height for the time that the item spends at each deficit.
   *
   * @param years in each cell between two of its orders (to any scale, unless it has a cycle
   *     service level or a maximum position); only cells below the trigger gap are read
   * @param gaps under which that time was spent
   * @param guess an order-up-to level from which to search, in units
   * @param precision whether the level must be whole
   */
  public Height height(double[] years, Gaps gaps, double guess, Precision precision) {
    return spread(years, gaps).height(guess, precision);
  }

  /**
   * The cost a year of being in each cell, with shortage priced at what keeping the target costs.
   *
   * @param years in each cell, as for {@link #height}
   * @param gaps under which that time was spent
   * @param height what {@link #height} found for them
   */
  public double[] costRates(double[] years, Gaps gaps, Height height) {
    return spread(years, gaps).costRates(height, CELLS);
  }

  /** The number of slots: the cells, and a margin on either side. */
  int slots() {
    return CELLS + 1 + 2 * MARGIN;
  }

  int slot(double deficit) {
    return Math.max(0, Math.min(CELLS + 2 * MARGIN, (int) (deficit * cellsPerUnit + MARGIN + 0.5)));
  }

  /** The time that a walk spent in each slot under some gaps, with so many order lines. */
  final class Occupancy {
    private final HeightSolver.Spread spread;
    private final int slotsAboveS;

    Occupancy(double[] years, int lines, Levels gaps) {
      int first = 0;
      while (first < MARGIN && years[first] == 0) {
        first++;
      }
      int end = years.length;
      while (end > first + 1 && years[end - 1] == 0) {
        end--;
      }
      slotsAboveS = MARGIN - first;
      spread =
          solver
          .new Spread(
              Arrays.copyOfRange(years, first, end),
              end - first,
              lines,
              range(gaps).raised(slotsAboveS * cellWidth));
    }

    Height height(double guess, Precision precision) {
      Height top = spread.height(guess, precision);
      return new Height(top.orderUpTo() - slotsAboveS * cellWidth, top.cost(), top.penalty());
    }

    double[] costRates(Height height) {
      return Arrays.copyOfRange(
          spread.costRates(top(height), slotsAboveS + CELLS), slotsAboveS, slotsAboveS + CELLS);
    }

    double lineCredit(Height height) {
      return spread.lineCredit(top(height));
    }

    private Height top(Height height) {
      return new Height(height.orderUpTo() + slotsAboveS * cellWidth, height.cost());
    }
  }

  /** The years spent in each cell between two orders, if the item is never ordered early. */
  double[] yearsPerCycle() {
    double[] jumps = new double[CELLS + 2];
    for (int atom = 0; atom < sizes.sizes().length; atom++) {
      double cells = Math.min(CELLS, sizes.sizes()[atom] * cellsPerUnit);
      int whole = (int) cells;
      jumps[whole] += sizes.weights()[atom] * (whole + 1 - cells);
      jumps[whole + 1] += sizes.weights()[atom] * (cells - whole);
    }
    double[] years = Renewal.visits(jumps);
    double yearsPerDemand = sizes.mean() / item.demand();
    Arrays.setAll(years, cell -> years[cell] * yearsPerDemand);
    return years;
  }

  private HeightSolver.Spread spread(double[] years, Gaps gaps) {
    return solver.new Spread(years, gaps.trigger(), 1, range(levels(gaps, 0)));
  }

  private HeightSolver.Range range(Levels gaps) {
    return new HeightSolver.Range(
        leastMustOrder + gaps.triggerGap(),
        item.terms().ceiling() - (Ceilings.top(item, gaps) - gaps.orderUpTo()));
  }

  /** The smallest deficit that falls in a cell. */
  private double units(int cell) {
    return (cell - 0.5) * cellWidth + step / 2;
  }

  /** By how much a tolerance of backorders lengthens the best cycle. */
  private static double stretch(Item item) {
    ServiceGoal goal = item.goal();
    double byCost =
        goal.backorderCost() > 0 ? Math.sqrt(1 + item.holdingCost() / goal.backorderCost()) : 1;
    return Math.min(5, goal.hasTarget() ? 1 / goal.fillRate().orElse(1) : byCost);
  }
}
