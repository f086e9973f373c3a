package org.canorder.strategy.grouptrigger;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.canorder.optimizer.search.Appraisal;
import org.canorder.optimizer.search.ItemModel;

/**
 * What it costs a year, beyond its average, to let one item wait for an order at each deficit. An
 * order is worth its cost once these sum to what the group pays a year for orders.
 */
final class WaitingCost {
  private final double cellWidth;
  private final double joinGap;
  private final double[] joining;
  private final double notJoining;

  /** From the appraisal of a policy in which the item has this S − c. */
  WaitingCost(ItemModel model, Appraisal appraisal, int item, double joinGap) {
    this.joinGap = joinGap;
    cellWidth = model.deficit(1);
    double[] rates = appraisal.costRates(item);
    double[] years = appraisal.yearsInCell(item);
    int joins = Math.min(rates.length, model.gaps(joinGap, joinGap).join());
    double average =
        sum(rates, years, 0) / Arrays.stream(years).sum() + appraisal.costOfLines(item);
    joining = Arrays.stream(rates).map(rate -> rate - average).toArray();
    // Above c, waiting only moves the item's next line, alike at every deficit. Over all time the
    // costs average 0.
    double early = Arrays.stream(years, 0, joins).sum();
    notJoining = early > 0 ? -sum(joining, years, joins) / early : 0;
  }

  double at(double deficit) {
    if (deficit < joinGap * (1 - 1e-9)) {
      return notJoining;
    }
    double place = deficit / cellWidth;
    int cell = Math.min(joining.length - 2, (int) place);
    return joining[cell] + (place - cell) * (joining[cell + 1] - joining[cell]);
  }

  private static double sum(double[] rates, double[] years, int from) {
    return IntStream.range(from, rates.length).mapToDouble(cell -> rates[cell] * years[cell]).sum();
  }
}
