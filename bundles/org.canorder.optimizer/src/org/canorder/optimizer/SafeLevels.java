package org.canorder.optimizer;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Order;
import org.canorder.core.OrderingRule;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Ceilings;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Iteration;
import org.canorder.optimizer.effort.Calibrations;
import org.canorder.optimizer.effort.SimulatedYears;
import org.canorder.simulator.Calibration;
import org.canorder.simulator.Margin;
import org.canorder.simulator.SimulationMonitor;
import org.canorder.simulator.Simulator;

/** The last step of a strategy that keeps its promise: calibration with a safe margin. */
public final class SafeLevels {
  /** The short calibration that sorts out the policies with no chance of being the cheapest. */
  private static final double SHARE_OF_A_HEAT = 0.02;

  /** A policy stays in if it is within this share of the cheapest, besides their uncertainty. */
  private static final double NEARLY_LEVEL = 0.01;

  /** Where only heats are run, a smaller gain may be their noise. */
  private static final double PLAIN_GAIN = 0.003;

  private static final Comparator<Heat> BEST_FIRST =
      Comparator.comparing((Heat heat) -> !heat.fitsCaps()).thenComparingDouble(Heat::cost);

  private record Heat(Policy policy, Candidate levels, double uncertainty, boolean fitsCaps) {
    double cost() {
      return levels.estimatedCost().orElseThrow();
    }
  }

  private SafeLevels() {}

  /**
   * Moves each item's levels together to the cheapest height at which its targets safely hold, on
   * demand of its own, and reports that as an iteration. After a stop it does so briefly, with the
   * wider margin that a short simulation needs.
   *
   * @param policy for the context's group; only its gaps below S and its review interval are kept
   * @param context as given to the strategy
   * @param done the share of the strategy's work that went before, from 0 to 1, for the progress
   *     bar
   * @return rounded levels, with each item's simulated cost a year
   */
  public static Candidate of(Policy policy, StrategyContext context, double done) {
    return cheapestOf(List.of(policy), context, done);
  }

  /**
   * Does the same as {@link #of} for each of several policies, and returns the cheapest of those
   * that fit under the maximum positions. After a stop, the first is taken.
   *
   * @param policies one at least
   * @param context as given to the strategy
   * @param done the share of the strategy's work that went before, from 0 to 1
   */
  public static Candidate cheapestOf(List<Policy> policies, StrategyContext context, double done) {
    Simulator simulator = context.simulator().fork("calibration");
    var monitor =
        new SimulationMonitor() {
          @Override
          public boolean isCancelled() {
            return context.isCancelled();
          }

          @Override
          public void progress(double share) {
            context.progress(done + share * (1 - done));
          }
        };
    Candidate calibrated;
    try {
      List<Policy> distinct =
          policies.stream()
              .map(policy -> asToppedUp(simulator.group(), policy))
              .distinct()
              .toList();
      Simulator heats = simulator.fork("heat").monitoredBy(context::isCancelled);
      calibrated =
          context.wantsOnlyGaps()
              ? Collections.min(heats(distinct, heats, context.effort()), BEST_FIRST).levels()
              : cheapest(
                  contenders(distinct, heats, context.effort()),
                  simulator.monitoredBy(monitor),
                  context.effort());
    } catch (CancellationException stopped) {
      calibrated =
          calibrate(simulator, policies.get(0), Effort.QUICK, SimulatedYears.AFTER_A_STOP)
              .candidate(Margin.SAFE);
    }
    context.report(new Iteration("Calibration", calibrated));
    return calibrated;
  }

  /**
   * Does the same as {@link #of} for a challenger, and holds it against levels that are already
   * calibrated, on the same fresh demand.
   *
   * @param challenger only its gaps and its review interval are kept
   * @param holder as one of the methods here gave it
   * @param context as given to the strategy
   * @return the challenger's levels if they are cheaper beyond sampling error; absent if not, and
   *     after a stop
   */
  public static Optional<Candidate> ifCheaper(
      Policy challenger, Candidate holder, StrategyContext context) {
    Simulator simulator = context.simulator().monitoredBy(context::isCancelled);
    try {
      Heat heat =
          heats(List.of(challenger), simulator.fork("calibration").fork("heat"), context.effort())
              .get(0);
      double toBeat = holder.estimatedCost().orElseThrow();
      if (!heat.fitsCaps()) {
        return Optional.empty();
      }
      if (context.wantsOnlyGaps()) {
        return Optional.of(heat.levels()).filter(levels -> heat.cost() < (1 - PLAIN_GAIN) * toBeat);
      }
      if (heat.cost() > (1 + NEARLY_LEVEL) * toBeat + heat.uncertainty()) {
        return Optional.empty();
      }
      return Optional.of(of(challenger, context, 0))
          .filter(
              levels -> Duel.isWon(levels.policy(), holder.policy(), simulator, context.effort()));
    } catch (CancellationException stopped) {
      return Optional.empty();
    }
  }

  private static Candidate cheapest(List<Policy> policies, Simulator simulator, Effort effort) {
    List<Calibration> calibrations =
        policies.stream().map(policy -> calibrate(simulator, policy, effort, 1)).toList();
    Calibration best =
        Collections.min(
            calibrations,
            Comparator.comparing((Calibration calibration) -> !calibration.fitsCaps())
                .thenComparingDouble(
                    calibration ->
                        calibration.candidate(Margin.SAFE).estimatedCost().orElseThrow()));
    Policy policy = policies.get(calibrations.indexOf(best));
    int years = SimulatedYears.of(simulator.group(), policy, effort, 1);
    return Calibrations.sharpened(best, simulator, policy, years, effort.scale())
        .candidate(Margin.SAFE);
  }

  private static List<Policy> contenders(
      List<Policy> policies, Simulator simulator, Effort effort) {
    if (policies.size() == 1) {
      return policies;
    }
    List<Heat> heats = heats(policies, simulator, effort);
    Heat best = Collections.min(heats, BEST_FIRST);
    return heats.stream()
        .filter(
            heat ->
                heat.cost()
                    <= (1 + NEARLY_LEVEL) * best.cost()
                        + Math.hypot(heat.uncertainty(), best.uncertainty()))
        .map(Heat::policy)
        .toList();
  }

  private static List<Heat> heats(List<Policy> policies, Simulator simulator, Effort effort) {
    return policies.stream()
        .map(
            policy -> {
              Calibration calibration = calibrate(simulator, policy, effort, SHARE_OF_A_HEAT);
              return new Heat(
                  policy,
                  calibration.candidate(Margin.NONE),
                  calibration.costUncertainty(),
                  calibration.fitsCaps());
            })
        .toList();
  }

  private static Calibration calibrate(
      Simulator simulator, Policy policy, Effort effort, double share) {
    return Calibration.of(
        simulator, policy, SimulatedYears.of(simulator.group(), policy, effort, share));
  }

  /** A lone item whose every order is topped up alike is better given an S that says so. */
  private static Policy asToppedUp(Group group, Policy policy) {
    Item item = group.item(0);
    if (group.size() > 1
        || !group.terms().topsUp()
        || group.under(policy).terms().reviewInterval() > 0
        || item.size().step() != item.size().mean()
        || item.terms().packSize() > 0) {
      return policy;
    }
    Levels levels = item.round(policy.get(0));
    var order = new Order(1);
    new OrderingRule(Ceilings.removed(group), new Policy(List.of(levels)))
        .compose(new double[] {levels.triggerGap()}, order);
    return new Policy(
        List.of(
            item.round(
                new Levels(
                    levels.mustOrder(),
                    levels.mustOrder(),
                    levels.mustOrder() + order.quantity(0)))));
  }
}
