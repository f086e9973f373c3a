package org.canorder.strategy.periodic;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.result.Candidate;
import org.canorder.optimizer.search.Appraisal;
import org.canorder.optimizer.search.GapSpace;
import org.canorder.optimizer.search.Gaps;
import org.canorder.optimizer.search.ItemModel;
import org.canorder.optimizer.search.Precision;
import org.canorder.simulator.DemandPath;
import org.canorder.simulator.Simulator;

/** One item's best S − s under a period, on a demand path of its own. It serves one thread. */
final class LoneItem {
  /** Cells and path suit cycles from half to twice the one that they were made for. */
  private static final double BAND = 4;

  /** The search for a gap ends at steps of this share of it, or at one cell. */
  private static final double FINEST = 1.0 / 24;

  /**
   * The usual penalty leaves a small excess over a cap to calibration, which cannot shorten a
   * period.
   */
  private static final double STEEPER = 1e5;

  /**
   * A gap at its best height.
   *
   * @param cost a year, without any group cost
   * @param penalty for needing more than the maximum position
   * @param lines a year
   */
  record Choice(Levels levels, double cost, double penalty, double lines) {
    double costAt(double price) {
      return cost + penalty + price * lines;
    }
  }

  private record Scale(GapSpace space, DemandPath path) {}

  private record Key(int band, double period, int gap) {}

  private final Simulator simulator;
  private final Item item;
  private final double usualCycle;
  private final double orders;
  private final int demands;
  private final Map<Integer, Scale> scales = new HashMap<>();
  private final Map<Key, Choice> known = new HashMap<>();

  /** Its paths span so many orders, and hold at most so many demands. */
  LoneItem(Simulator simulator, Item item, double usualCycle, double orders, int demands) {
    this.simulator = simulator;
    this.item = item;
    this.usualCycle = usualCycle;
    this.orders = orders;
    this.demands = demands;
  }

  /** About the years between its orders, if each costs a price besides its own order cost. */
  double cycle(double period, double price) {
    double economic =
        Math.sqrt(2 * (item.orderCost() + price) / (item.holdingCost() * item.demand()));
    return Math.max(
        Math.max(
            Math.min(economic, item.terms().ceiling() / item.demand()),
            item.terms().leastLine() / item.demand()),
        period / -Math.expm1(-item.demandRate() * period));
  }

  Choice best(double period, double price) {
    double cycle = cycle(period, price);
    int band = (int) Math.round(Math.log(cycle / usualCycle) / Math.log(BAND));
    ItemModel model = scales.computeIfAbsent(band, this::scale).space().item(0);
    IntFunction<Choice> choice =
        gap -> known.computeIfAbsent(new Key(band, period, gap), this::appraise);
    Comparator<Integer> cheaper =
        Comparator.comparingDouble(gap -> choice.apply(gap).costAt(price));
    // Steady demand makes the cost a staircase, with a tread for each further period between
    // orders.
    int tread = model.cell(item.demand() * period);
    int start = model.cell(item.demand() * (cycle - period / 2));
    int best = cheapest(cheaper, start, start - tread, start + tread, 1);
    int step = Math.max(2, model.cell(item.demand() * cycle) / 3);
    while (step >= Math.max(1, FINEST * (start + tread))) {
      int next = cheapest(cheaper, best, best - step, best + step);
      step = next == best ? step / 2 : step;
      best = next;
    }
    return choice.apply(best);
  }

  /** Of equally cheap gaps, the first. */
  private static int cheapest(Comparator<Integer> cheaper, int... gaps) {
    return Collections.min(
        Arrays.stream(gaps).mapToObj(gap -> new Gaps(gap, gap).trigger()).toList(), cheaper);
  }

  private Choice appraise(Key key) {
    Scale scale = scales.get(key.band());
    Levels gaps = scale.space().item(0).levels(new Gaps(key.gap(), key.gap()), 0);
    Appraisal appraisal =
        scale
            .space()
            .appraise(new Policy(List.of(gaps), key.period()), scale.path(), Precision.WHOLE_STEPS);
    Candidate found = appraisal.candidate();
    double cost = found.estimatedCost().orElseThrow();
    double lines = appraisal.linesPerYear(0);
    return new Choice(
        found.policy().get(0),
        cost - scale.space().group().orderCost() * lines,
        STEEPER * (appraisal.cost() - cost),
        lines);
  }

  /** The group cost is made up, to give the item the cycle of the band. */
  private Scale scale(int band) {
    double cycle = usualCycle * Math.pow(BAND, band);
    Group group = simulator.group();
    var alone =
        new Group(
            group.name(),
            Math.max(0, item.holdingCost() * item.demand() * cycle * cycle / 2 - item.orderCost()),
            List.of(item),
            GroupTerms.NONE,
            group.resampling(),
            group.unmetDemand());
    var space = new GapSpace(simulator.withGroup(alone));
    return new Scale(space, space.drawPath(item.name(), orders, demands));
  }
}
