package org.canorder.simulator;

import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.UnmetDemand;
import org.canorder.core.ordering.Floors;
import org.canorder.simulator.loop.Replication;
import org.canorder.simulator.loop.StockObserver;
import org.canorder.simulator.shortage.Ladder;
import org.canorder.simulator.shortage.ShortageProfile;

/**
 * Calibration where the height of the levels changes the orders, as lost sales do. It starts from
 * the heights that backorders would need, and simulates each item's {@link Ladder} again and again,
 * for ever more years.
 */
final class Resimulation {
  /** Each stage is so many times as long as the one before. */
  private static final int GROWTH = 8;

  private static final int FEWEST_YEARS = 32;
  private static final int MOST_FIRST_TRIES = 10;
  private static final int MOST_SECOND_TRIES = 3;

  private final Replicator replicator;
  private final Group group;
  private final Policy policy;

  /** The replicator's group is this one, perhaps without its maximum positions. */
  Resimulation(Group group, Replicator replicator, Policy policy) {
    this.replicator = replicator;
    this.group = group;
    this.policy = policy;
  }

  List<Ladder> ladders(int years) {
    int second = Math.max(Math.min(years, FEWEST_YEARS), years / GROWTH);
    int first = Math.max(Math.min(years, FEWEST_YEARS), second / GROWTH);
    List<Ladder> ladders = climb(start(second / 2 + 1), first, second, MOST_FIRST_TRIES);
    return measure(replicator, climb(ladders, second, years, MOST_SECOND_TRIES), years);
  }

  private List<Ladder> start(int years) {
    Replicator waiting =
        replicator
            .withGroup(replicator.group().withUnmetDemand(UnmetDemand.BACKORDERED))
            .paced()
            .fork("start")
            .withoutProgress();
    List<ShortageProfile> profiles =
        new Shifting(group.withUnmetDemand(UnmetDemand.BACKORDERED), waiting, policy)
            .profile(years);
    return IntStream.range(0, group.size())
        .mapToObj(
            index -> {
              Item item = group.item(index);
              return Ladder.around(
                  group,
                  item,
                  Floors.lift(group, item, profiles.get(index).calibrated(Margin.NONE::factor)));
            })
        .toList();
  }

  /** Moves the ladders until they hold their answers, and returns those for the next stage. */
  private List<Ladder> climb(List<Ladder> from, int years, int nextYears, int mostTries) {
    double timesLonger = (double) nextYears / years;
    List<Ladder> ladders = from;
    boolean settled = false;
    for (int tries = 0; tries < mostTries && !settled; tries++) {
      measure(replicator.fork(years + " years, try " + tries).withoutProgress(), ladders, years);
      settled = ladders.stream().allMatch(ladder -> ladder.holdsTheAnswer(timesLonger));
      ladders = ladders.stream().map(ladder -> ladder.next(timesLonger)).toList();
    }
    return ladders;
  }

  private List<Ladder> measure(Replicator source, List<Ladder> ladders, int years) {
    List<Policy> policies =
        IntStream.range(0, Ladder.RUNGS)
            .mapToObj(
                simulation ->
                    policy.withLevels(index -> ladders.get(index).levels(simulation, index)))
            .toList();
    source.replicate(
        years,
        number -> source.run(policies, years, number, item -> StockObserver.NONE),
        replications -> add(replications, ladders));
    return ladders;
  }

  private static void add(List<Replication> replications, List<Ladder> ladders) {
    for (int index = 0; index < ladders.size(); index++) {
      int item = index;
      ladders
          .get(index)
          .add(
              replications.stream().map(each -> each.items().get(item)).toList(),
              index,
              replications.get(0).years());
    }
  }
}
