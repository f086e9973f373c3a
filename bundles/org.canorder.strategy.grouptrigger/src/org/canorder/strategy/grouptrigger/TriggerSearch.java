package org.canorder.strategy.grouptrigger;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.result.Iteration;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.search.Appraisal;
import org.canorder.optimizer.search.GapSpace;
import org.canorder.optimizer.search.ItemModel;
import org.canorder.optimizer.search.Precision;
import org.canorder.simulator.DemandPath;

/**
 * Finds warning points by policy iteration. A round prices each item's deficits under the policy so
 * far, and fits the ramps to those prices.
 */
final class TriggerSearch {
  /** The rounds that each start gets, and those that the better one gets in all. */
  private static final int FIRST_ROUNDS = 2;

  private static final int ROUNDS = 4;

  /**
   * The second start has its ramps from and to these shares of the S − s of the levels without
   * warning points.
   */
  private static final double NEAR_START = 0.8;

  private static final double NEAR_END = 1.1;
  private static final double MOMENTS_A_CYCLE = 8;

  /**
   * At standard effort, the orders and the most demands of a round's path, and the most deficits
   * that its moments hold.
   */
  private static final double ORDERS = 16_000;

  private static final double MOST_DEMANDS = 2e6;
  private static final double MOST_DEFICITS = 4e6;

  /**
   * An item's span is at most so many of its deviations for each item of the group. One that deep
   * has next to no say.
   */
  private static final double LONGEST_SPAN = 3;

  /** Under the supplier's terms, the spans are tried at these multiples. */
  private static final List<Double> STRETCHES = List.of(1.0, 0.5, 0.7, 0.85, 1.2, 1.5, 2.0, 3.0);

  private final StrategyContext context;
  private final GapSpace space;
  private final Group group;
  private final Policy plain;
  private final double scale;
  private final DemandPath judging;

  /** Some ramps, and what they cost. */
  private record Step(List<Ramp> ramps, Appraisal appraisal) {}

  /** From the best levels without warning points, whose S − c are kept. */
  TriggerSearch(StrategyContext context, Policy plain) {
    this.context = context;
    this.plain = plain;
    space = new GapSpace(context.simulator());
    group = space.group();
    scale = Math.sqrt(context.effort().scale());
    judging = path("warning points");
  }

  /** Gaps that still need calibrating; absent after a stop, or if no order ever went out. */
  Optional<Policy> run() {
    Appraisal without = space.appraise(plain, judging, Precision.SMOOTH);
    if (without.ordersPerYear() == 0) {
      return Optional.empty();
    }
    List<AtOrders> usual = atOrders(without);
    List<Ramp.Bounds> bounds = bounds(usual, without);
    // Where one large demand makes most orders, ramps that give all items a say are far from the
    // best.
    List<Step> steps =
        List.of(new Step(equalSay(usual, bounds), without), new Step(nearPlain(bounds), without));
    for (int round = 1; round <= ROUNDS && !context.isCancelled(); round++) {
      steps = improved(steps, usual, round);
      Step best =
          Collections.min(steps, Comparator.comparingDouble(step -> step.appraisal().cost()));
      steps = round < FIRST_ROUNDS ? steps : List.of(best);
      context.report(new Iteration("Warning points", best.appraisal().candidate()));
      context.progress((double) round / ROUNDS);
    }
    if (context.isCancelled()) {
      return Optional.empty();
    }
    boolean costVaries = group.terms().topsUp() || group.terms().truckCapacity() > 0;
    Policy found =
        (costVaries ? bestStretch(steps.get(0).ramps()) : steps.get(0).appraisal())
            .candidate()
            .policy();
    return Optional.of(found.withLevels(item -> onItsSteps(group.item(item), found.get(item))));
  }

  /** Rounding levels that lie between two steps could change their gaps. */
  private static Levels onItsSteps(Item item, Levels levels) {
    double upTo = item.resolution() * Math.rint(levels.orderUpTo() / item.resolution());
    return item.round(levels.shifted(upTo - levels.orderUpTo()));
  }

  private List<Step> improved(List<Step> steps, List<AtOrders> usual, int round) {
    DemandPath path = path("moments " + round);
    boolean last = round == ROUNDS;
    return context
        .simulator()
        .workers()
        .map(
            steps.size(),
            index -> {
              Step step = steps.get(index);
              List<Ramp> from = last ? rounded(step.ramps()) : step.ramps();
              List<Ramp> ramps =
                  new RampFit(
                          moments(from, step.appraisal(), path),
                          from,
                          bounds(usual, step.appraisal()))
                      .run(!last);
              return new Step(ramps, space.appraise(policy(ramps, 1), judging, Precision.SMOOTH));
            });
  }

  /** What an order really costs then depends on its size, which the waiting costs do not know. */
  private Appraisal bestStretch(List<Ramp> ramps) {
    Appraisal best =
        Collections.min(
            context
                .simulator()
                .workers()
                .map(
                    STRETCHES.size(),
                    index ->
                        space.appraise(
                            policy(ramps, STRETCHES.get(index)), judging, Precision.SMOOTH)),
            Comparator.comparingDouble(Appraisal::cost));
    context.report(new Iteration("Warning points under the supplier's terms", best.candidate()));
    return best;
  }

  private List<Moment> moments(List<Ramp> ramps, Appraisal appraisal, DemandPath path) {
    List<WaitingCost> costs =
        perItem(item -> new WaitingCost(space.item(item), appraisal, item, joinGap(item)));
    double forOrders = group.orderCost() * appraisal.ordersPerYear();
    double tick =
        Math.max(
            1 / (MOMENTS_A_CYCLE * appraisal.ordersPerYear()),
            path.time(path.count() - 1) * group.size() / (MOST_DEFICITS * scale));
    return new LateWalk(group, policy(ramps, LateWalk.LATEST))
        .moments(
            path,
            tick,
            deficits -> {
              double sum = -forOrders;
              for (int item = 0; item < deficits.length; item++) {
                sum += costs.get(item).at(deficits[item]);
              }
              return sum;
            });
  }

  private List<AtOrders> atOrders(Appraisal appraisal) {
    return perItem(item -> AtOrders.of(space.item(item), appraisal.cellsAtOrders(item)));
  }

  /**
   * Every item gets an equal say, from its mean deficit on. A normal deficit exceeds that by 0.4
   * deviations on average.
   */
  private List<Ramp> equalSay(List<AtOrders> usual, List<Ramp.Bounds> bounds) {
    return perItem(
        item ->
            bounds
                .get(item)
                .nearest(usual.get(item).mean(), 0.4 * group.size() * usual.get(item).deviation()));
  }

  private List<Ramp> nearPlain(List<Ramp.Bounds> bounds) {
    return perItem(
        item ->
            bounds
                .get(item)
                .nearest(
                    NEAR_START * plain.get(item).triggerGap(),
                    (NEAR_END - NEAR_START) * plain.get(item).triggerGap()));
  }

  private List<Ramp.Bounds> bounds(List<AtOrders> usual, Appraisal appraisal) {
    Policy heights = appraisal.candidate().policy();
    return perItem(
        index -> {
          Item item = group.item(index);
          double deviation = usual.get(index).deviation();
          double aboveFloor =
              heights.get(index).orderUpTo()
                  - group.leastMustOrder(item).orElse(Double.NEGATIVE_INFINITY);
          // The waiting costs do not know a cap, so an item that is near its own must not wait
          // longer than it did.
          boolean capped =
              plain.get(index).orderUpTo() + item.terms().leastLine() + deviation / 2
                  > item.terms().ceiling();
          return new Ramp.Bounds(
              deviation,
              item.resolution(),
              LONGEST_SPAN * group.size() * deviation,
              Math.max(
                  item.resolution(),
                  capped ? Math.min(aboveFloor, plain.get(index).triggerGap()) : aboveFloor));
        });
  }

  /** The last round fits the spans to starts that the items can have. */
  private List<Ramp> rounded(List<Ramp> ramps) {
    return perItem(
        item ->
            new Ramp(
                group.item(item).round(ramps.get(item).levels(0)).warningGap(),
                ramps.get(item).span()));
  }

  private Policy policy(List<Ramp> ramps, double stretch) {
    return plain.withLevels(
        item -> group.item(item).round(ramps.get(item).stretched(stretch).levels(joinGap(item))));
  }

  /** An item that costs nothing to add joins every order. */
  private double joinGap(int index) {
    Item item = group.item(index);
    return item.orderCost() == 0 && group.terms().truckCapacity() == 0
        ? item.resolution()
        : plain.get(index).joinGap();
  }

  private DemandPath path(String purpose) {
    return space.drawPath(purpose, ORDERS * scale, (int) (MOST_DEMANDS * scale));
  }

  private <T> List<T> perItem(IntFunction<T> value) {
    return IntStream.range(0, group.size()).mapToObj(value).toList();
  }

  /** An item's deficit when orders go out, in units. */
  private record AtOrders(double mean, double deviation) {
    static AtOrders of(ItemModel model, double... counts) {
      double total = Math.max(1, Arrays.stream(counts).sum());
      double mean =
          IntStream.range(0, counts.length)
                  .mapToDouble(cell -> counts[cell] * model.deficit(cell))
                  .sum()
              / total;
      double variance =
          IntStream.range(0, counts.length)
                  .mapToDouble(cell -> counts[cell] * Math.pow(model.deficit(cell) - mean, 2))
                  .sum()
              / total;
      return new AtOrders(mean, Math.max(Math.sqrt(variance), model.deficit(1) / 2));
    }
  }
}
