package org.canorder.optimizer.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.ordering.Cycles;
import org.canorder.core.ordering.StandIns;
import org.canorder.forecast.group.Prediction;

/**
 * The needs of a group's items from one morning on.
 *
 * @param day of that morning in the history's calendar
 * @param needs in the order of the items
 */
record Week(int day, List<Need> needs) {

  static final int DAYS = 7;

  /** The days of a cycle that are looked at first, and the most that are. */
  private static final double FIRST_GUESS = 28;

  private static final double LONGEST_CYCLE = 182;

  /** An item that is asked for less often than this a year has stopped, and is not stocked. */
  private static final double FEWEST_DEMANDS = 0.01;

  /**
   * This share of the common error of a cycle is added to the lead time's. Weekly refits catch the
   * rest.
   */
  private static final double COMMON_COVERED = 0.7;

  /** That common error counts as at most so many times the lead time's own. */
  private static final double MOST_COMMON = 3;

  /** The days ahead that a week's needs look at. */
  static double reach(Group group) {
    return DAYS
        + LONGEST_CYCLE
        + Group.DAYS_A_YEAR
            * group.items().stream().mapToDouble(Item::leadTime).max().orElseThrow();
  }

  /**
   * From the predictions of some earlier or the same morning.
   *
   * @param age the days that they will be old
   */
  static Week of(Group group, List<Prediction> predictions, int day, double age) {
    double[] days = new double[group.size()];
    Arrays.fill(days, FIRST_GUESS);
    List<Need> needs = List.of();
    // The cycle follows from the rate, and the rate is that of the cycle. Of two guesses the
    // shorter holds,
    // so that nothing is bought for a peak that can have its own order.
    for (int pass = 0; pass < 3; pass++) {
      List<Need> guessed =
          IntStream.range(0, group.size())
              .mapToObj(item -> need(group.item(item), predictions.get(item), day, days[item], age))
              .toList();
      needs = withCycles(group, guessed);
      for (int item = 0; item < days.length; item++) {
        double cycle =
            needs.get(item).rate() > 0
                ? Math.max(1, needs.get(item).cycle() * Group.DAYS_A_YEAR)
                : FIRST_GUESS;
        days[item] = Math.min(cycle, pass == 0 ? LONGEST_CYCLE : days[item]);
      }
    }
    return new Week(day, needs);
  }

  /** The needs of a year as those of one week: what a strategy is asked about. */
  static Week mean(Group group, List<Week> weeks) {
    List<Need> needs = new ArrayList<>();
    for (int index = 0; index < group.size(); index++) {
      int item = index;
      List<Need> own = weeks.stream().map(week -> week.needs().get(item)).toList();
      double rate = own.stream().mapToDouble(Need::rate).average().orElseThrow();
      double variance =
          own.stream().mapToDouble(need -> need.rate() * need.dispersion()).average().orElseThrow();
      needs.add(
          new Need(
              rate * DAYS / Group.DAYS_A_YEAR,
              rate,
              0,
              rate * group.item(item).leadTime(),
              rate > 0 ? variance / rate : 0,
              0,
              own.get(0).whole()));
    }
    return new Week(weeks.get(0).day(), withCycles(group, needs));
  }

  /** The steady group that stands for it. */
  Group standIn(Group group) {
    return StandIns.of(group, item -> needs.get(item).standIn(group.item(item), 1));
  }

  private static Need need(
      Item item, Prediction prediction, int day, double cycleDays, double age) {
    double lead = item.leadTime() * Group.DAYS_A_YEAR;
    // Levels that lag behind a rising forecast late in the week would lag for all items at once.
    double morning = day + (DAYS - 1) / 2.0;
    for (int later = day + DAYS / 2 + 1; later < day + DAYS; later++) {
      morning =
          prediction.units(later, lead) > (1 + 1e-9) * prediction.units(morning, lead)
              ? later
              : morning;
    }
    double old = age + morning - day;
    double leadUnits = prediction.units(morning, lead);
    double cycleUnits = prediction.units(morning + lead, cycleDays);
    double inLead = prediction.variance(morning, lead, old);
    double inAll = prediction.variance(morning, lead + cycleDays, old);
    // An item without sales has the sizes that the analyst stated.
    boolean whole = prediction.isWhole().orElseGet(item.size()::isWholeUnits);
    double ofSizes = prediction.isWhole().isEmpty() ? StandIns.dispersion(item) - 1 : 0;
    double ofCycle =
        prediction.variance(morning + lead, cycleDays, 0) * (1 - prediction.commonShare());
    // Where all items err alike, none can count on an earlier order by another, so s must cover
    // that too.
    double common =
        Math.min(MOST_COMMON * inLead, prediction.commonShare() * Math.max(0, inAll - inLead));
    double leadDispersion =
        leadUnits > 0 ? (inLead + COMMON_COVERED * common) / leadUnits + ofSizes : 0;
    double dispersion = cycleUnits > 0 ? ofCycle / cycleUnits + ofSizes : 0;
    double rate = cycleUnits / cycleDays * Group.DAYS_A_YEAR;

    return new Need(
        prediction.units(day, DAYS),
        rate > FEWEST_DEMANDS * Math.max(whole ? 1 : 0, dispersion / 2) ? rate : 0,
        0,
        leadUnits,
        dispersion,
        leadDispersion,
        whole);
  }

  private static List<Need> withCycles(Group group, List<Need> needs) {
    if (needs.stream().allMatch(need -> need.rate() == 0)) {
      return needs;
    }
    Group steady = new Week(0, needs).standIn(group);
    double groupCycle = Cycles.ofGroup(steady);
    return IntStream.range(0, needs.size())
        .mapToObj(
            item -> {
              Need need = needs.get(item);
              return need.rate() == 0
                  ? need
                  : new Need(
                      need.units(),
                      need.rate(),
                      Cycles.ofItem(steady.item(item), groupCycle),
                      need.leadUnits(),
                      need.dispersion(),
                      need.leadDispersion(),
                      need.whole());
            })
        .toList();
  }
}
