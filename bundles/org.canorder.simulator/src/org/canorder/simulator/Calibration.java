package org.canorder.simulator;

import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Ceilings;
import org.canorder.core.result.Candidate;
import org.canorder.simulator.shortage.ItemHeight;

/**
 * Moves each item's levels together until its targets hold at the least cost. With backorders that
 * changes no order, so one simulation shows the cost and service of every move. With lost sales it
 * does, and the moves are simulated one by one, in about three times as long. No must-order point
 * ends below its {@linkplain Group#leastMustOrder least}. Only an item that would exceed its
 * maximum position has its gaps narrowed.
 */
public final class Calibration {
  private final Group group;
  private final Policy policy;
  private final List<? extends ItemHeight> heights;

  private Calibration(Simulator simulator, Policy policy, int years) {
    this.policy = policy;
    group = simulator.group().under(policy);
    policy.requireFits(group);
    Policy rounded = policy.withLevels(index -> group.item(index).round(policy.get(index)));
    Replicator replicator = simulator.replicator().withGroup(group);
    heights =
        Ceilings.apply(group)
            ? new Capping(replicator, this::measure).fit(rounded, years)
            : measure(replicator, rounded, years);
  }

  private List<? extends ItemHeight> measure(Replicator replicator, Policy rounded, int years) {
    return switch (group.unmetDemand()) {
      case BACKORDERED -> new Shifting(group, replicator.paced(), rounded).profile(years);
      case LOST -> new Resimulation(group, replicator.paced(), rounded).ladders(years);
    };
  }

  /**
   * Simulates a policy, rounded for its items, for so many years: {@link Simulator#MIN_YEARS} or
   * more. Some thousands are needed to pin down a stock-out probability of a few percent.
   */
  public static Calibration of(Simulator simulator, Policy policy, int years) {
    return new Calibration(simulator, policy, years);
  }

  /**
   * The calibrated and rounded levels, with each item's cost a year on the demand that they were
   * fitted to.
   */
  public Candidate candidate(Margin margin) {
    return new Candidate(
        policy.withLevels(
            item -> Ceilings.cut(group.item(item), heights.get(item).calibrated(margin::factor))),
        heights.stream().map(height -> height.calibratedCost(margin::factor)).toList(),
        List.of());
  }

  /**
   * By how much money a year the cost of just meeting the targets may be off: each item's margin,
   * combined.
   */
  public double costUncertainty() {
    return heights.stream()
        .mapToDouble(
            height ->
                height.calibratedCost(Margin.SAFE::factor)
                    - height.calibratedCost(Margin.NONE::factor))
        .reduce(0, Math::hypot);
  }

  /**
   * Whether the targets can be kept within all maximum positions. If not, the levels are cut to
   * those, and miss a target.
   */
  public boolean fitsCaps() {
    return IntStream.range(0, group.size())
        .filter(index -> group.item(index).demand() > 0 && group.item(index).goal().hasTarget())
        .allMatch(
            index ->
                Ceilings.excess(
                        group.item(index), heights.get(index).calibrated(Margin.NONE::factor))
                    <= 0);
  }
}
