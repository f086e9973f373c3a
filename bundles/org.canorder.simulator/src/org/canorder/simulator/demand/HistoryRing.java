package org.canorder.simulator.demand;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.canorder.core.Group;
import org.canorder.core.Resampling;
import org.canorder.core.SalesLines;

/** A group's history with its end joined to its start, so that every day is drawn equally often. */
final class HistoryRing {
  /** A demand that was rounded for the model file still means the history as it is. */
  private static final double SAME_RATE = 1e-3;

  final Demands lines;
  final int days;
  final int blockDays;

  /** How often, on average, each item's lines are repeated to give the model's yearly demand. */
  final double[] repeats;

  HistoryRing(Group group, Resampling resampling) {
    days = resampling.historyDays();
    blockDays = resampling.blockDays();
    lines =
        SalesPath.of(
            group.items().stream()
                .map(
                    item ->
                        resampling.covers(item) ? backToTheStart(item.sales()) : SalesLines.NONE)
                .toList());
    double[] units = new double[group.size()];
    for (int line = 0; line < lines.count; line++) {
      units[lines.items[line]] += lines.sizes[line];
    }
    repeats = new double[group.size()];
    Arrays.setAll(
        repeats,
        item -> {
          double ratio = group.item(item).demand() * days / Group.DAYS_A_YEAR / units[item];
          return Math.abs(ratio - 1) < SAME_RATE ? 1 : ratio;
        });
  }

  /** The first line on or after a day. */
  int firstOn(int day) {
    return lines.firstFrom(0, (double) day / Group.DAYS_A_YEAR);
  }

  /** Fills the time before an item's launch by repeating what it sold after. */
  private SalesLines backToTheStart(SalesLines sales) {
    double life = days - sales.launchDay();
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder quantities = DoubleStream.builder();
    double latest = 0;
    for (int copy = (int) Math.ceil(sales.launchDay() / life); copy >= 0; copy--) {
      for (int line = 0; line < sales.count() && sales.day(line) < days; line++) {
        double day = sales.day(line) - copy * life;
        if (day >= 0) {
          latest = Math.max(latest, day);
          times.add(latest);
          quantities.add(sales.quantity(line));
        }
      }
    }
    return new SalesLines(0, times.build().toArray(), quantities.build().toArray());
  }
}
