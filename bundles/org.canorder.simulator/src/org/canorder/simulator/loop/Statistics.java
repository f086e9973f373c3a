package org.canorder.simulator.loop;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Cycles;
import org.canorder.core.result.Costs;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Replenishments;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;

/** Turns the tallies of a policy's replications into estimates with intervals. */
public final class Statistics {
  /** The deviations to either side of a 95% interval. */
  public static final double NORMAL_QUANTILE = 1.959964;

  /** No event in a sample is still compatible, at 97.5%, with this many being expected. */
  private static final double UNSEEN_EVENTS = 3.69;

  private final Group group;
  private final Policy policy;

  private final List<Replication> replications;
  private final Ratios ratios;
  private final double[] years;
  private final double yearsBetweenOrders;

  public Statistics(Group group, Policy policy, List<Replication> replications) {
    this.policy = policy;
    this.group = group.under(policy);

    this.replications = replications;
    ratios = new Ratios(replications.size());
    years = replications.stream().mapToDouble(Replication::years).toArray();
    yearsBetweenOrders = sumOf(years) / sumOf(groupTotals((item, tally) -> tally.triggers));
  }

  public SimulationResult summary() {
    double[] holding = groupTotals(this::holding);
    double[] ordering = groupTotals(this::ordering);
    double[] shortage = groupTotals(this::shortage);
    double[] total = sum(holding, ordering, shortage);
    return new SimulationResult(
        (int) Math.ceil(sumOf(years)),
        costs(holding, ordering, shortage),
        perYear(groupTotals((item, tally) -> tally.triggers)),
        IntStream.range(0, group.size()).mapToObj(this::item).toList(),
        IntStream.range(0, years.length).mapToObj(index -> total[index] / years[index]).toList());
  }

  private ItemResult item(int index) {
    Item item = group.item(index);
    // In a replay an item may sell though its model says that it does not.
    boolean demanded = item.demand() > 0 || sumOf(totals(index, tally -> tally.unitsDemanded)) > 0;
    Estimate stockouts = demanded ? stockoutProbability(index) : Estimate.exactly(0);
    Estimate fillRate = demanded ? fillRate(index) : Estimate.exactly(1);
    Optional<Estimate> cycles =
        item.goal().cycleServiceLevel().isEmpty()
            ? Optional.empty()
            : Optional.of(demanded ? cycleServiceLevel(index) : Estimate.exactly(1));
    return new ItemResult(
        costs(
            totals(index, tally -> holding(item, tally)),
            totals(index, tally -> ordering(item, tally)),
            totals(index, tally -> shortage(item, tally))),
        stockouts,
        fillRate,
        perYear(totals(index, Tally::stockYears)),
        replenishments(index),
        Verdict.of(item.goal(), stockouts, fillRate, cycles),
        cycles);
  }

  private Estimate stockoutProbability(int index) {
    Estimate share =
        withWilson(
            ratios.of(
                totals(index, tally -> tally.yearsWithStockout),
                Arrays.stream(years).map(Math::ceil).toArray()),
            sumOf(years));
    return share(
        share.mean(),
        share.low(),
        Math.max(
            share.high(), share.mean() + UNSEEN_EVENTS * yearsOwingACycle(index) / sumOf(years)));
  }

  private Estimate cycleServiceLevel(int index) {
    double[] cycles = totals(index, tally -> Math.max(tally.cycles, tally.cyclesWithStockout));
    if (sumOf(cycles) == 0) {
      return new Estimate(1, 0, 1);
    }
    Estimate failed =
        withWilson(ratios.of(totals(index, Tally::cyclesWithStockout), cycles), sumOf(cycles));
    return share(1 - failed.mean(), 1 - failed.high(), 1 - failed.low());
  }

  /** Replications capture the link between trials; Wilson's interval holds when events are few. */
  private static Estimate withWilson(Estimate share, double trials) {
    double mean = share.mean();
    double weight = NORMAL_QUANTILE * NORMAL_QUANTILE / trials;
    double centre = (mean + weight / 2) / (1 + weight);
    double reach = Math.sqrt(weight * (mean * (1 - mean) + weight / 4)) / (1 + weight);
    return share(
        mean, Math.min(share.low(), centre - reach), Math.max(share.high(), centre + reach));
  }

  private Estimate fillRate(int index) {
    double[] demanded = totals(index, tally -> tally.unitsDemanded);
    if (sumOf(demanded) == 0) {
      return new Estimate(1, 0, 1);
    }
    Estimate unfilled = ratios.of(totals(index, tally -> tally.unitsShort), demanded);
    double unseen =
        UNSEEN_EVENTS
            * (unitsAShortage(index) + group.item(index).demand() * yearsOwingACycle(index))
            / sumOf(demanded);
    return share(
        1 - unfilled.mean(),
        1 - Math.max(unfilled.high(), unfilled.mean() + unseen),
        1 - unfilled.low());
  }

  /**
   * An item that is ordered only below 0 runs out in every cycle, even if no replication got that
   * far.
   */
  private double yearsOwingACycle(int index) {
    Item item = group.item(index);
    Levels levels = policy.get(index);
    double owed = Cycles.deficitAtJoining(item, levels) - levels.orderUpTo();
    return owed > 0 && item.demand() > 0 ? Math.min(years[0], owed / item.demand()) : 0;
  }

  /**
   * About what one more spell without stock would have added. A fast item's customers meet it in
   * crowds.
   */
  private double unitsAShortage(int index) {
    Item item = group.item(index);
    double exposure = item.leadTime() + group.terms().reviewInterval();
    double units =
        item.size().meanSquare() / item.size().mean()
            + (item.demandDeviation(exposure) + item.demand() * item.terms().leadTimeDeviation())
                / 2;
    double probes = replications.get(0).items().get(index).probesADemand;
    if (probes == 0) {
      return units;
    }
    // Probes count a spell as the customers that are to be expected in it: a small part of one.
    double spell = exposure + 2 * item.terms().leadTimeDeviation() + yearsBetweenOrders;
    return units
        * Math.min(1, item.demandRate() * spell + (item.size().variance() > 0 ? 1 / probes : 0));
  }

  private Replenishments replenishments(int index) {

    return new Replenishments(
        perYear(totals(index, tally -> tally.triggersAlone)),
        perYear(totals(index, tally -> tally.triggers - tally.triggersAlone)),
        perYear(totals(index, Tally::joins)),
        ratio(index, Tally::joins, tally -> tally.orderLines)
            .map(joined -> share(joined.mean(), joined.low(), joined.high())),
        ratio(index, tally -> tally.positionsAtTriggering, tally -> tally.triggers),
        ratio(
            index, tally -> tally.positionsAtOrdering - tally.positionsAtTriggering, Tally::joins));
  }

  private double holding(Item item, Tally tally) {
    return item.holdingCost() * tally.stockYears();
  }

  private double ordering(Item item, Tally tally) {
    return tally.orderingCost(item, group.orderCost());
  }

  private double shortage(Item item, Tally tally) {
    return item.goal().shortageCost() * tally.unitsShort
        + item.goal().backorderCost() * tally.backorderYears;
  }

  private Costs costs(double[] holding, double[] ordering, double[] shortage) {
    return new Costs(
        perYear(sum(holding, ordering, shortage)),
        perYear(holding),
        perYear(ordering),
        perYear(shortage));
  }

  private Estimate perYear(double... totals) {
    return ratios.of(totals, years);
  }

  private Optional<Estimate> ratio(
      int index, ToDoubleFunction<Tally> numerator, ToDoubleFunction<Tally> denominator) {
    double[] denominators = totals(index, denominator);
    return sumOf(denominators) > 0
        ? Optional.of(ratios.of(totals(index, numerator), denominators))
        : Optional.empty();
  }

  private double[] totals(int index, ToDoubleFunction<Tally> measure) {
    double[] totals = new double[years.length];
    Arrays.setAll(
        totals,
        replication -> measure.applyAsDouble(replications.get(replication).items().get(index)));
    return totals;
  }

  private double[] groupTotals(ToDoubleBiFunction<Item, Tally> measure) {
    double[] totals = new double[years.length];
    for (int replication = 0; replication < totals.length; replication++) {
      for (int index = 0; index < group.size(); index++) {
        totals[replication] +=
            measure.applyAsDouble(
                group.item(index), replications.get(replication).items().get(index));
      }
    }
    return totals;
  }

  private static Estimate share(double mean, double low, double high) {
    double within = Math.max(0, Math.min(1, mean));
    return new Estimate(
        within, Math.max(0, Math.min(low, within)), Math.min(1, Math.max(high, within)));
  }

  private static double[] sum(double[] first, double[] second, double... third) {
    double[] sum = new double[first.length];
    Arrays.setAll(sum, index -> first[index] + second[index] + third[index]);
    return sum;
  }

  private static double sumOf(double... values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
