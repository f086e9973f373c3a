package org.canorder.optimizer.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.canorder.optimizer.search.Gaps;
import org.canorder.optimizer.search.Height;
import org.canorder.optimizer.search.ItemModel;
import org.canorder.optimizer.search.Precision;
import org.canorder.optimizer.search.Renewal;

/** One item's choice of gaps against its {@link CycleKernel}, by the renewal equation. */
final class ItemResponse {
  private static final int CELLS = ItemModel.cells();
  private static final int[] STEPS = {
    0, -1, 1, -2, 2, -3, 3, -5, 5, -8, 8, -13, 13, -21, 21, -34, 34
  };

  /**
   * Some gaps, and what they do to the whole group.
   *
   * @param cost a year, up to a constant
   * @param ordersPerYear of the group
   */
  record Option(Gaps gaps, Height height, double cost, double ordersPerYear) {}

  private final ItemModel model;
  private final CycleKernel kernel;

  /** How often a cycle begins with the item in each cell, between two of the item's orders. */
  private final double[] starts;

  ItemResponse(ItemModel model, CycleKernel kernel) {
    this.model = model;
    this.kernel = kernel;
    starts = Renewal.visits(kernel.endings);
  }

  /** The current gaps first, then their neighbours up to so many cells away. */
  List<Option> options(Gaps current, double guess, int reach, Precision precision) {
    List<Option> options = new ArrayList<>();
    int[] steps = Arrays.stream(STEPS).filter(step -> Math.abs(step) <= reach).toArray();
    double height = guess;
    for (int joinStep : steps) {
      int join = current.join() + joinStep;
      if (join < 1 || join > CELLS) {
        continue;
      }
      double[] years = yearsInCell(join);
      for (int triggerStep : steps) {
        int trigger = current.trigger() + triggerStep;
        if (trigger >= join && trigger <= CELLS) {
          Option option = option(new Gaps(join, trigger), years, height, precision);
          height = option.height().orderUpTo();
          options.add(option);
        }
      }
    }
    return options;
  }

  /** The item's relative values under some gaps, as in policy iteration. */
  DeficitValues values(Gaps gaps, Height height) {
    double[] years = yearsInCell(gaps.join());
    double[] rates = Arrays.copyOf(model.costRates(years, gaps, height), CELLS + 1);
    double orderCost = model.item().orderCost();
    double time = sum(years, gaps.trigger());
    double own = orderCost;
    for (int cell = 0; cell < gaps.trigger(); cell++) {
      own += years[cell] * rates[cell];
    }
    double average = (own + costToOthers(gaps)) / time;
    double[] atOrder = new double[CELLS + 1];
    Arrays.fill(atOrder, orderCost);
    for (int from = gaps.join() - 1; from >= 0; from--) {
      double value = kernel.costToOthers[gaps.trigger() - from];
      for (int cell = from; cell < gaps.trigger(); cell++) {
        value +=
            kernel.years[cell - from] * (rates[cell] - average)
                + kernel.endings[cell - from] * (atOrder[cell] - orderCost);
      }
      atOrder[from] = orderCost + value / (1 - kernel.endings[0]);
    }
    double ownAverage = own / time;
    Arrays.setAll(rates, cell -> rates[cell] - ownAverage);
    return new DeficitValues(rates, atOrder);
  }

  private Option option(Gaps gaps, double[] years, double guess, Precision precision) {
    Height height = model.height(years, gaps, guess, precision);
    double time = sum(years, gaps.trigger());
    return new Option(
        gaps,
        height,
        height.cost() + (model.item().orderCost() + costToOthers(gaps)) / time,
        sum(starts, gaps.join()) / time);
  }

  /** Between two of the item's orders. */
  private double[] yearsInCell(int join) {
    double[] years = new double[CELLS];
    for (int from = 0; from < join; from++) {
      for (int cell = from; cell < CELLS; cell++) {
        years[cell] += starts[from] * kernel.years[cell - from];
      }
    }
    return years;
  }

  private double costToOthers(Gaps gaps) {
    double cost = 0;
    for (int from = 0; from < gaps.join(); from++) {
      cost += starts[from] * kernel.costToOthers[gaps.trigger() - from];
    }
    return cost;
  }

  private static double sum(double[] values, int count) {
    double sum = 0;
    for (int index = 0; index < count; index++) {
      sum += values[index];
    }
    return sum;
  }
}
