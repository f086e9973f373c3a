package org.canorder.simulator;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.simulator.loop.Replication;
import org.canorder.simulator.shortage.ShortageProfile;
import org.canorder.simulator.shortage.ShortageRecorder;
import org.canorder.simulator.shortage.Window;

/**
 * Calibration where moving an item's levels together changes no order, so that one simulation shows
 * the cost and service of every move. A short pilot first finds those that are worth watching.
 */
final class Shifting {
  private static final int PILOT_DIVISOR = 40;
  private static final int FEWEST_PILOT_YEARS = 4;

  private record Outcome(Replication replication, List<ShortageRecorder> recorders) {}

  private final Replicator replicator;
  private final Group group;
  private final Policy policy;

  /** The replicator's group is this one, perhaps without its maximum positions. */
  Shifting(Group group, Replicator replicator, Policy policy) {
    this.replicator = replicator;
    this.group = group;
    this.policy = policy;
  }

  List<ShortageProfile> profile(int years) {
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
            index ->
                new ShortageProfile(
                    group, group.item(index), policy.get(index), windows.get(index)));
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
                    replication.years());
          }
        });
    return measured;
  }

  private <T> List<T> perItem(IntFunction<T> value) {
    return IntStream.range(0, group.size()).mapToObj(value).toList();
  }
}
