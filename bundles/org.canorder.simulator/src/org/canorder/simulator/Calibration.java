package org.canorder.simulator;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.result.Candidate;
import org.canorder.simulator.loop.Replication;
import org.canorder.simulator.shortage.ShortageProfile;
import org.canorder.simulator.shortage.ShortageRecorder;
import org.canorder.simulator.shortage.Window;

/**
 * Moves each item's three levels together until its targets hold at the least cost. That changes no
 * order, so one simulation shows the cost and service of every shift. A short pilot first finds the
 * range of shifts that is worth watching.
 */
public final class Calibration {
  private static final int PILOT_DIVISOR = 40;
  private static final int FEWEST_PILOT_YEARS = 4;

  private record Outcome(Replication replication, List<ShortageRecorder> recorders) {}

  private final Replicator replicator;
  private final Group group;
  private final Policy policy;
  private final List<ShortageProfile> profiles;

  private Calibration(Simulator simulator, Policy policy, int years) {
    replicator = simulator.replicator();
    group = simulator.group();
    policy.requireFits(group);
    this.policy = Policy.of(policy.size(), index -> group.item(index).round(policy.get(index)));
    profiles = profile(years);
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
        new Policy(profiles.stream().map(profile -> profile.calibrated(margin::factor)).toList()),
        profiles.stream().map(profile -> profile.calibratedCost(margin::factor)).toList(),
        List.of());
  }

  /**
   * By how much money a year the cost of just meeting the targets may be off: each item's margin,
   * combined.
   */
  public double costUncertainty() {
    return profiles.stream()
        .mapToDouble(
            profile ->
                profile.calibratedCost(Margin.SAFE::factor)
                    - profile.calibratedCost(Margin.NONE::factor))
        .reduce(0, Math::hypot);
  }

  private List<ShortageProfile> profile(int years) {
    List<ShortageProfile> pilot =
        measure(
            replicator.fork("pilot").withoutProgress(),
            Math.max(FEWEST_PILOT_YEARS, years / PILOT_DIVISOR),
            this::wholeRange);
    List<ShortageProfile> narrow = measure(replicator, years, index -> pilot.get(index).narrowed());
    if (narrow.stream().noneMatch(ShortageProfile::isCramped)) {
      return narrow;
    }
    return measure(
        replicator.withoutProgress(),
        years,
        index -> narrow.get(index).isCramped() ? wholeRange(index) : pilot.get(index).narrowed());
  }

  private Window wholeRange(int index) {
    return ShortageProfile.wholeRange(group, group.item(index), policy.get(index));
  }

  private List<ShortageProfile> measure(
      Replicator source, int years, IntFunction<Window> windowOf) {
    List<Window> windows = perItem(windowOf);
    List<ShortageProfile> measured =
        perItem(
            index -> new ShortageProfile(group.item(index), policy.get(index), windows.get(index)));
    source.replicate(
        years,
        number -> {
          List<ShortageRecorder> recorders =
              perItem(index -> new ShortageRecorder(group.item(index), windows.get(index)));
          return new Outcome(
              source.run(List.of(policy), years, number, recorders::get).get(0), recorders);
        },
        outcome -> {
          Replication replication = outcome.replication();
          for (int index = 0; index < group.size(); index++) {
            measured
                .get(index)
                .add(
                    outcome.recorders().get(index),
                    replication.items().get(index),
                    replication.years(),
                    group.orderCost());
          }
        });
    return measured;
  }

  private <T> List<T> perItem(IntFunction<T> value) {
    return IntStream.range(0, group.size()).mapToObj(value).toList();
  }
}
