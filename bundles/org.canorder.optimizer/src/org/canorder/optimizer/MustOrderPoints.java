package org.canorder.optimizer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Ceilings;
import org.canorder.core.ordering.Cycles;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Replenishments;
import org.canorder.core.result.SimulationResult;
import org.canorder.optimizer.effort.SimulatedYears;
import org.canorder.simulator.PairedDifference;
import org.canorder.simulator.Simulator;

/**
 * A step after {@link SafeLevels}. An item that nearly always joins other items' orders seldom
 * reaches its must-order point, so a search leaves that anywhere, often far below 0. No buyer
 * accepts a rule that lets customers wait by the dozen, even if it hardly ever does.
 */
public final class MustOrderPoints {
  private static final double SHARE_OF_COST = 0.001;
  private static final double SHARE_OF_WORK = 0.04;

  /**
   * How far below its can-order point an item's must-order point may stay: the demand between two
   * orders of the group, and so many deviations. The first changes nothing, and the last all it
   * can.
   */
  private static final double[] DEVIATIONS = {
    Double.POSITIVE_INFINITY, 9, 6, 4.5, 3, 2, 1, 0, Double.NEGATIVE_INFINITY
  };

  /** Raised levels, what they add to the cost a year, and the most that each item can add. */
  private record Raise(Policy policy, double cost, List<Double> bounds) {}

  private final Simulator simulator;
  private final Group group;
  private final Policy policy;
  private final int years;
  private final SimulationResult before;

  private MustOrderPoints(Policy policy, StrategyContext context) {
    simulator = context.simulator().fork("must-order points").monitoredBy(context::isCancelled);
    group = simulator.group().under(policy);
    this.policy = policy;
    years = SimulatedYears.of(group, policy, context.effort(), SHARE_OF_WORK);
    before = simulate(policy);
  }

  /**
   * Raises negative must-order points towards 0, as far as that costs the group under 0.1% in all,
   * and reports that as an iteration. Items are then ordered no later than before. Those of items
   * with a warning point stay, as they set its urgency. After a stop it changes nothing.
   *
   * @param calibrated rounded levels for the context's group
   * @param context as given to the strategy
   */
  public static Candidate raised(Candidate calibrated, StrategyContext context) {
    if (calibrated.policy().levels().stream()
        .allMatch(levels -> levels.mustOrder() >= 0 || levels.hasWarningPoint())) {
      return calibrated;
    }
    Policy policy;
    try {
      policy = new MustOrderPoints(calibrated.policy(), context).raise();
    } catch (CancellationException stopped) {
      return calibrated;
    }
    if (policy.equals(calibrated.policy())) {
      return calibrated;
    }
    var raised = new Candidate(policy, calibrated.estimatedCosts(), calibrated.itemFigures());
    context.report(new Iteration("Must-order points raised", raised));
    return raised;
  }

  private Policy raise() {
    double allowance = SHARE_OF_COST * before.costs().total().mean();
    var good = new Raise(policy, 0, Collections.nCopies(group.size(), 0.0));
    int low = 0;
    int high = DEVIATIONS.length - 1;
    Raise bad = raise(DEVIATIONS[high]);
    if (bad.cost() < allowance) {
      return lifted(bad.policy(), allowance - bad.cost());
    }
    while (high - low > 1) {
      int middle = (low + high) / 2;
      Raise raise = raise(DEVIATIONS[middle]);
      if (raise.cost() < allowance) {
        good = raise;
        low = middle;
      } else {
        bad = raise;
        high = middle;
      }
    }
    return between(good, bad, allowance - good.cost());
  }

  private Raise raise(double deviations) {
    Policy raised =
        policy.withLevels(index -> raise(group.item(index), policy.get(index), deviations));
    SimulationResult after = raised.equals(policy) ? before : simulate(raised);
    List<Double> bounds =
        IntStream.range(0, group.size())
            .mapToObj(index -> bound(index, raised.get(index), after))
            .toList();
    // While few orders change, their whole cost is a sharper bound than the noisy difference.
    double bound = bounds.stream().mapToDouble(Double::doubleValue).sum();
    Estimate difference = PairedDifference.of(after, before);
    return new Raise(
        raised,
        Math.max(
            0,
            Math.max(
                difference.low() - difference.halfWidth(), Math.min(bound, difference.high()))),
        bounds);
  }

  /**
   * The orders that an item now triggers besides, and the stock from ordering it earlier in those
   * cycles.
   */
  private double bound(int index, Levels raised, SimulationResult after) {
    Levels old = policy.get(index);
    if (raised.equals(old)) {
      return 0;
    }
    Item item = group.item(index);
    double anOrder = after.costs().ordering().mean() / Math.max(after.orders().mean(), 1.0 / years);
    double lines = after.items().get(index).replenishments().perYear();
    double aboveJoining = Cycles.deficitAtJoining(item, old) - raised.triggerGap();
    double earlier =
        Math.min(
            raised.mustOrder() - old.mustOrder(),
            Math.max(0, aboveJoining) + item.demand() * betweenOrders());
    double share = lines == 0 || aboveJoining >= 0 ? 1 : triggers(after, index) / lines;
    return anOrder * Math.max(0, triggers(after, index) - triggers(before, index))
        + item.holdingCost() * earlier * share;
  }

  private Levels raise(Item item, Levels levels, double deviations) {
    double wait = betweenOrders();
    double depth = item.demand() * wait + deviations * item.demandDeviation(wait);
    double joins = levels.orderUpTo() - Cycles.deficitAtJoining(item, levels);
    double highest =
        Math.min(0, Math.min(levels.canOrder(), levels.orderUpTo() - item.resolution()));
    double mustOrder =
        Math.min(highest, item.resolution() * Math.floor((joins - depth) / item.resolution()));
    return mustOrder > levels.mustOrder() && !levels.hasWarningPoint()
        ? item.round(new Levels(mustOrder, levels.canOrder(), levels.orderUpTo()))
        : levels;
  }

  /** Takes from the raise that costs too much the items that can add the least. */
  private Policy between(Raise good, Raise bad, double allowance) {
    IntToDoubleFunction added =
        index -> Math.max(0, bad.bounds().get(index) - good.bounds().get(index));
    double scale =
        (bad.cost() - good.cost()) / IntStream.range(0, group.size()).mapToDouble(added).sum();
    List<Levels> levels = new ArrayList<>(good.policy().levels());
    double left =
        spend(
            allowance,
            index -> scale * added.applyAsDouble(index),
            index -> levels.set(index, bad.policy().get(index)));
    return lifted(policy.withLevels(levels::get), left);
  }

  /** An item that is cheap to hold can have all its levels moved up. */
  private Policy lifted(Policy raised, double allowance) {
    List<Levels> levels = new ArrayList<>(raised.levels());
    IntToDoubleFunction lack =
        index -> {
          Levels low = raised.get(index);
          boolean fits = Ceilings.excess(group.item(index), low) <= low.mustOrder();
          return fits && !low.hasWarningPoint() ? Math.max(0, -low.mustOrder()) : 0;
        };
    spend(
        allowance,
        index -> group.item(index).holdingCost() * lack.applyAsDouble(index),
        index ->
            levels.set(
                index,
                group.item(index).round(raised.get(index).shifted(lack.applyAsDouble(index)))));
    return policy.withLevels(levels::get);
  }

  /**
   * Buys for the items, the cheapest first, as long as the money lasts, and returns what is left.
   */
  private double spend(double money, IntToDoubleFunction price, IntConsumer buy) {
    double left = money;
    for (int index :
        IntStream.range(0, group.size())
            .boxed()
            .sorted(Comparator.comparingDouble(price::applyAsDouble))
            .toList()) {
      if (price.applyAsDouble(index) < left) {
        left -= price.applyAsDouble(index);
        buy.accept(index);
      }
    }
    return left;
  }

  private double betweenOrders() {
    return 1 / Math.max(before.orders().mean(), 1.0 / years);
  }

  private SimulationResult simulate(Policy levels) {
    return simulator
        .simulatePaced(List.of(levels), SimulatedYears.bearable(years, group, levels))
        .get(0);
  }

  private static double triggers(SimulationResult result, int index) {
    Replenishments orders = result.items().get(index).replenishments();
    return orders.alone().mean() + orders.triggered().mean();
  }
}
