package org.canorder.history.cleaning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Resampling;
import org.canorder.core.SalesLines;
import org.canorder.history.Fate;
import org.canorder.history.ItemKey;
import org.canorder.history.RawLines;
import org.canorder.tables.dates.DateColumn;

/** Gives each line of one item its fate, and finds the item's launch and flags. */
final class ItemCleaner {
  private static final double OUTLIER_FACTOR = 10;
  private static final double USUAL_SHARE = 0.95;
  private static final int FEWEST_TO_COMPARE = 5;

  /** A silence counts as a launch or a stop if it is this long, and this unlikely by chance. */
  private static final int LAUNCH_DAYS = 14;

  private static final double LAUNCH_CHANCE = 0.01;
  private static final int STOP_DAYS = 28;
  private static final double STOP_CHANCE = 0.001;

  private final RawLines lines;
  private final UsedDays usedDays;
  private final Cleaning cleaning;
  private final int[] order;
  private final Fate[] fates;
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);

  ItemCleaner(RawLines lines, UsedDays usedDays, Cleaning cleaning) {
    this.lines = lines;
    this.usedDays = usedDays;
    this.cleaning = cleaning;
    order = lines.inOrder();
    fates = new Fate[order.length];
  }

  /**
   * Cleans the item.
   *
   * @param leftOut says of its flags whether it is to be left out
   */
  ItemHistory clean(ItemKey key, double oddSize, boolean hasTwin, Predicate<Set<Flag>> leftOut) {
    flag(Flag.REPEATS, lines.hasRepeats());
    matchCancellations();
    // After the matching, so that an order stays cancelled wherever the history is cut.
    IntStream.of(order)
        .filter(line -> day(line) < 0 || day(line) >= usedDays.days())
        .forEach(line -> fates[line] = Fate.OUTSIDE_DATES);
    List<ItemHistory.Outlier> outliers = outliers(oddSize);
    flag(Flag.OUTLIERS, !outliers.isEmpty());
    flag(Flag.CASE_TWIN, hasTwin);
    SalesLines sales = sales();
    if (leftOut.test(flags)) {
      flags.add(Flag.LEFT_OUT);
      kept().forEach(line -> fates[line] = Fate.ITEM_LEFT_OUT);
      sales = SalesLines.NONE;
    }
    double demand =
        kept().mapToDouble(lines::quantity).sum()
            * Group.DAYS_A_YEAR
            / (usedDays.days() - sales.launchDay());
    return new ItemHistory(
        key,
        lines.description(),
        lines.count(),
        QuantitySummary.of(lines.sold()),
        sales,
        demand,
        price(),
        outliers,
        flags);
  }

  void countInto(Map<Fate, Long> counts) {
    IntStream.range(0, fates.length)
        .filter(line -> !lines.isEarlier(line))
        .forEach(line -> counts.merge(fates[line], 1L, Long::sum));
  }

  /** The open orders of each quantity form a stack, so every line is looked at once. */
  private void matchCancellations() {
    Map<Double, Integer> latest = new HashMap<>();
    int[] earlier = new int[order.length];
    for (int line : order) {
      double quantity = lines.quantity(line);
      int open = latest.getOrDefault(Math.abs(quantity), -1);
      if (lines.isRepeated(line) && cleaning.leaveOut().contains(Flag.REPEATS)) {
        fates[line] = Fate.REPEATED;
      } else if (quantity > 0) {
        fates[line] = Fate.KEPT;
        earlier[line] = open;
        latest.put(quantity, line);
      } else if (open >= 0
          && usedDays.period().isEmpty()
          && lines.mayCancel(line, open)
          && day(line) - day(open) <= Cleaning.CANCELLATION_DAYS) {
        fates[line] = Fate.CANCELLATION;
        fates[open] = Fate.CANCELLED;
        latest.put(-quantity, earlier[open]);
      } else {
        fates[line] = quantity == 0 ? Fate.ZERO : Fate.RETURN;
      }
    }
  }

  private List<ItemHistory.Outlier> outliers(double oddSize) {
    double[] sizes = kept().mapToDouble(lines::quantity).sorted().toArray();
    double limit =
        sizes.length < FEWEST_TO_COMPARE
            ? oddSize
            : Math.min(oddSize, OUTLIER_FACTOR * sizes[(int) (USUAL_SHARE * (sizes.length - 1))]);
    int[] above = kept().filter(line -> lines.quantity(line) > limit).toArray();
    if (cleaning.leaveOut().contains(Flag.OUTLIERS)) {
      IntStream.of(above).forEach(line -> fates[line] = Fate.OUTLIER);
    }
    return IntStream.of(above)
        .mapToObj(
            line ->
                new ItemHistory.Outlier(DateColumn.dayOf(lines.second(line)), lines.quantity(line)))
        .sorted(Comparator.comparingDouble(ItemHistory.Outlier::quantity).reversed())
        .toList();
  }

  private SalesLines sales() {
    double[] days = kept().mapToDouble(this::day).toArray();
    double[] quantities = kept().mapToDouble(lines::quantity).toArray();
    if (days.length == 0) {
      flags.add(Flag.NO_DEMAND);
      return SalesLines.NONE;
    }
    double first = Math.floor(days[0]);
    double demands = days.length;
    if (usedDays.period().isPresent()) {
      demands =
          Arrays.stream(quantities).sum()
              / Sizes.behindTotals(new SalesLines(first, days, quantities), usedDays).statedMean();
    }
    double silence = usedDays.days() - usedDays.endOfPeriod(days[days.length - 1]);
    flag(Flag.FEW_LINES, demands < Resampling.FEWEST_LINES);
    flag(
        Flag.LAUNCHED,
        first >= LAUNCH_DAYS && chanceOfSilence(first / usedDays.days(), demands) < LAUNCH_CHANCE);
    flag(
        Flag.STOPPED,
        silence >= STOP_DAYS
            && chanceOfSilence(silence / (usedDays.days() - first), demands) < STOP_CHANCE);
    return new SalesLines(flags.contains(Flag.LAUNCHED) ? first : 0, days, quantities);
  }

  /** That steady demand leaves a share of the time empty. One demand only marks its edge. */
  private static double chanceOfSilence(double share, double demands) {
    return Math.pow(1 - share, demands - 1);
  }

  private OptionalDouble price() {
    int[] priced = kept().filter(line -> lines.price(line) > 0).toArray();
    return priced.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            IntStream.of(priced).mapToDouble(line -> lines.price(line) * lines.quantity(line)).sum()
                / IntStream.of(priced).mapToDouble(lines::quantity).sum());
  }

  private void flag(Flag flag, boolean holds) {
    if (holds) {
      flags.add(flag);
    }
  }

  private IntStream kept() {
    return IntStream.of(order).filter(line -> fates[line] == Fate.KEPT);
  }

  private double day(int line) {
    return usedDays.dayOf(lines.second(line));
  }
}
