package org.canorder.model.runfiles;

import static org.canorder.model.runfiles.SolutionDecoder.require;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.run.Achieved;
import org.canorder.core.run.Outlook;
import org.canorder.core.run.Planned;
import org.canorder.model.run.HeldOutRecord;
import org.canorder.model.run.ItemPlanRecord;
import org.canorder.model.run.OutsideMethodRecord;
import org.canorder.model.run.PlanRecord;
import org.canorder.model.values.ModelLimits;

/** Turns the record of a plan back into the engine's types. */
final class PlanDecoder {
  /** A share that was summed over many days can miss its bounds by rounding. */
  private static final double ROUNDING = 1e-6;

  /** Further from the forecast than this, a step is no date that a table could have named. */
  private static final int MOST_DAYS = 4_000_000;

  private PlanDecoder() {}

  /** Throws {@link IllegalArgumentException}, with the cause, if the parts do not fit together. */
  static Planned decode(PlanRecord record) {
    List<ItemPlanRecord> items = record.getItems();
    double[] days = record.getSteps();
    require(
        Arrays.stream(days).allMatch(day -> day % 1 == 0 && Math.abs(day) <= MOST_DAYS),
        "The steps of its plan are not whole days");
    for (ItemPlanRecord item : items) {
      for (double[] levels :
          List.of(
              item.getMustOrder(), item.getCanOrder(), item.getOrderUpTo(), warningPoints(item))) {
        require(levels.length == days.length, "Its plan lacks levels for a step, or has too many");
        require(
            Arrays.stream(levels).allMatch(level -> Math.abs(level) <= ModelLimits.LARGEST_LEVEL),
            "A level is beyond the limit of " + ModelLimits.LARGEST_LEVEL);
      }
    }
    double[] reviews = Objects.requireNonNullElse(record.getReviewYears(), new double[days.length]);
    require(reviews.length == days.length, "Its plan's review intervals are not one a step");
    var plan =
        new Plan(
            IntStream.range(0, days.length)
                .mapToObj(
                    step ->
                        new Plan.Step(
                            record.getStart().plusDays((long) days[step]),
                            SolutionDecoder.policy(levels(items, step), reviews[step])))
                .toList(),
            record.isYearly());
    return new Planned(
        plan,
        new Outlook(record.getStart(), items.stream().map(PlanDecoder::weeks).toList()),
        Optional.ofNullable(record.getHeldOut()).map(heldOut -> achieved(heldOut, items.size())),
        record.getOutsideMethods().stream().map(OutsideMethodRecord::getPlugin).toList());
  }

  private static List<Levels> levels(List<ItemPlanRecord> items, int step) {
    return items.stream()
        .map(
            item ->
                new Levels(
                    item.getMustOrder()[step],
                    item.getCanOrder()[step],
                    item.getOrderUpTo()[step],
                    warningPoints(item)[step]))
        .toList();
  }

  private static double[] warningPoints(ItemPlanRecord item) {
    return Objects.requireNonNullElse(item.getWarningPoint(), item.getMustOrder());
  }

  private static Outlook.Weeks weeks(ItemPlanRecord item) {
    require(
        Stream.of(item.getUnits(), item.getDispersion())
            .allMatch(figures -> areWithin(ModelLimits.LARGEST_LEVEL, figures)),
        "Its forecast has a figure that is negative or beyond the limits");
    return new Outlook.Weeks(
        Arrays.stream(item.getUnits()).boxed().toList(),
        Arrays.stream(item.getDispersion()).boxed().toList());
  }

  private static Achieved achieved(HeldOutRecord record, int items) {
    double[] units = record.getUnits();
    double[] fillRates = record.getFillRates();
    double[] stockouts = record.getStockoutShares();
    double[] stocks = record.getMeanStocks();
    double[] cycles =
        Objects.requireNonNullElseGet(
            record.getCycleServiceLevels(),
            () -> DoubleStream.generate(() -> Double.NaN).limit(items).toArray());
    require(
        Stream.of(units, fillRates, stockouts, stocks, cycles)
            .allMatch(figures -> figures.length == items),
        "Its held-out figures are not one an item");
    require(
        record.getDays() >= 1
            && record.getDays() <= ModelLimits.HISTORY_DAYS
            && areWithin(ModelLimits.LARGEST_RESULT, record.getCost(), record.getOrders())
            && areWithin(ModelLimits.LARGEST_RESULT, units)
            && areWithin(ModelLimits.LARGEST_RESULT, stocks)
            && areWithin(1, fillRates)
            && areWithin(1, stockouts)
            && areWithin(1, Arrays.stream(cycles).filter(share -> !Double.isNaN(share)).toArray()),
        "No replay gives its held-out figures");

    return new Achieved(
        record.getFrom(),
        record.getDays(),
        record.getCost(),
        record.getOrders(),
        IntStream.range(0, items)
            .mapToObj(
                at ->
                    new Achieved.Service(
                        units[at],
                        fillRates[at],
                        stockouts[at],
                        stocks[at],
                        DoubleStream.of(cycles[at]).filter(Double::isFinite).findFirst()))
            .toList());
  }

  private static boolean areWithin(double most, double... figures) {
    return Arrays.stream(figures)
        .allMatch(figure -> figure >= -ROUNDING && figure <= most + ROUNDING);
  }
}
