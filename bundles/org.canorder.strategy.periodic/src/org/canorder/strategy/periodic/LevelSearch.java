package org.canorder.strategy.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.result.Candidate;
import org.canorder.optimizer.search.Appraisal;
import org.canorder.optimizer.search.GapSpace;
import org.canorder.optimizer.search.ItemModel;
import org.canorder.optimizer.search.Precision;
import org.canorder.simulator.DemandPath;
import org.canorder.simulator.Simulator;

/**
 * Finds the gaps for a period. An order day then ties the items together only by the group cost,
 * which a line incurs if no other item is ordered that day. So each item is solved alone, with that
 * as the price of a line.
 */
final class LevelSearch {
  /** Where a term holds for the whole order, these shares of the group cost are tried as prices. */
  private static final double[] SHARES = {0, 0.05, 0.25, 1};

  private static final int PASSES = 30;
  private static final int ORDERS_A_PATH = 4000;

  /** For a lone item. In a larger group the errors of the items even out. */
  private static final int DEMANDS_A_PATH = 120_000;

  private final Simulator simulator;
  private final GapSpace space;
  private final Group group;
  private final double work;
  private final List<LoneItem> items;

  /** The work is a multiple of the standard. */
  LevelSearch(Simulator simulator, GapSpace space, double work) {
    this.simulator = simulator;
    this.space = space;
    this.work = work;
    group = space.group();
    int demands = (int) (DEMANDS_A_PATH * work / Math.sqrt(group.size()));
    items =
        IntStream.range(0, group.size())
            .mapToObj(
                index ->
                    new LoneItem(
                        simulator,
                        group.item(index),
                        space.cycle(index),
                        ORDERS_A_PATH * work,
                        demands))
            .toList();
  }

  LevelSearch longer(double times) {
    return new LevelSearch(simulator, space, times * work);
  }

  /** For a period in years. */
  Timetable at(double period) {
    // The more often the others order, the more often does an item. So both rare and frequent
    // orders can be stable.
    List<List<LoneItem.Choice>> choices =
        new ArrayList<>(List.of(settled(period, 0), settled(period, 1)));
    if (!group.terms().topsUp() && group.terms().truckCapacity() == 0) {
      return choices.stream()
          .map(each -> apart(period, each))
          .reduce(Timetable::orCheaper)
          .orElseThrow();
    }
    Arrays.stream(SHARES).forEach(share -> choices.add(choose(period, prices(share))));
    return together(period, choices.stream().distinct().toList());
  }

  private List<LoneItem.Choice> settled(double period, double share) {
    double[] prices = prices(share);
    for (int pass = 0; pass < PASSES; pass++) {
      double[] before = prices;
      prices = prices(index -> period / items.get(index).cycle(period, before[index]));
    }
    List<LoneItem.Choice> first = choose(period, prices);
    return choose(period, prices(index -> period * first.get(index).lines()));
  }

  private List<LoneItem.Choice> choose(double period, double... prices) {
    return simulator
        .workers()
        .map(items.size(), index -> items.get(index).best(period, prices[index]));
  }

  private double[] prices(double share) {
    return DoubleStream.generate(() -> share * group.orderCost()).limit(items.size()).toArray();
  }

  /** From each item's chance of being ordered on an order day. */
  private double[] prices(IntToDoubleFunction chance) {
    double[] logs =
        IntStream.range(0, items.size())
            .mapToDouble(index -> logOfAbsence(chance.applyAsDouble(index)))
            .toArray();
    double all = Arrays.stream(logs).sum();
    return Arrays.stream(logs).map(own -> group.orderCost() * Math.exp(all - own)).toArray();
  }

  private static double logOfAbsence(double chance) {
    return Math.log(Math.max(1e-9, 1 - chance));
  }

  /** The group cost follows from the items' lines, and is shared by them. */
  private Timetable apart(double period, List<LoneItem.Choice> choices) {
    double idle =
        Math.exp(
            choices.stream().mapToDouble(choice -> logOfAbsence(period * choice.lines())).sum());
    double lines = choices.stream().mapToDouble(LoneItem.Choice::lines).sum();
    double aLine = lines > 0 ? group.orderCost() * (1 - idle) / period / lines : 0;
    return new Timetable(
        new Candidate(
            new Policy(choices.stream().map(LoneItem.Choice::levels).toList(), period),
            choices.stream().map(choice -> choice.cost() + aLine * choice.lines()).toList(),
            List.of()),
        choices.stream().mapToDouble(choice -> choice.costAt(aLine)).sum(),
        cramped(choices));
  }

  /** Only a walk of the whole group shows what minimum values, free freight and trucks do. */
  private Timetable together(double period, List<List<LoneItem.Choice>> choices) {
    boolean covered =
        IntStream.range(0, items.size()).allMatch(index -> period <= 2 * space.cycle(index));
    GapSpace whole =
        covered
            ? space
            : new GapSpace(
                simulator.withGroup(group.withTerms(group.terms().withReviewInterval(period))));
    DemandPath path =
        whole.drawPath(
            "whole", ORDERS_A_PATH * work, (int) (DEMANDS_A_PATH * work * Math.sqrt(items.size())));
    return simulator
        .workers()
        .map(choices.size(), index -> appraise(whole, path, period, choices.get(index)))
        .stream()
        .reduce(Timetable::orCheaper)
        .orElseThrow();
  }

  private Timetable appraise(
      GapSpace whole, DemandPath path, double period, List<LoneItem.Choice> choices) {
    Policy policy =
        Policy.of(
            items.size(),
            index -> {
              double gap = choices.get(index).levels().triggerGap();
              ItemModel model = whole.item(index);
              return gap < model.deficit(ItemModel.cells())
                  ? new Levels(0, 0, gap)
                  : model.levels(model.gaps(gap, gap), 0);
            });
    Appraisal appraisal =
        whole.appraise(policy.withReviewInterval(period), path, Precision.WHOLE_STEPS);
    return new Timetable(
        appraisal.candidate(),
        appraisal.cost() + choices.stream().mapToDouble(LoneItem.Choice::penalty).sum(),
        cramped(choices));
  }

  private List<String> cramped(List<LoneItem.Choice> choices) {
    return IntStream.range(0, items.size())
        .filter(index -> choices.get(index).penalty() > 0)
        .mapToObj(index -> group.item(index).name())
        .toList();
  }
}
