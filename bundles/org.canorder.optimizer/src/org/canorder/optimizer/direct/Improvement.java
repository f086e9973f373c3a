package org.canorder.optimizer.direct;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.canorder.optimizer.direct.ItemResponse.Option;
import org.canorder.optimizer.search.GapSpace;
import org.canorder.optimizer.search.Gaps;
import org.canorder.optimizer.search.Height;
import org.canorder.optimizer.search.Precision;
import org.canorder.optimizer.search.Trial;
import org.canorder.simulator.DemandPath;
import org.canorder.simulator.Workers;

/** Rounds in which every item answers the others' order times. A round is linear in the items. */
final class Improvement {
  private final GapSpace space;
  private final Workers workers;
  private final List<Gaps> gaps;
  private final List<Height> heights;
  private final List<DeficitValues> values;
  private double ordersPerYear;
  private int rounds;

  Improvement(GapSpace space, Workers workers, Trial start, List<DemandPath> paths) {
    this.space = space;
    this.workers = workers;
    gaps = new ArrayList<>(start.gaps());
    heights = new ArrayList<>(start.heights());
    values = new ArrayList<>(Collections.nCopies(gaps.size(), DeficitValues.unknown()));
    ordersPerYear = start.ordersPerYear();
    // Standing still for a round gives the items their first values.
    round(paths, 0, Precision.SMOOTH);
  }

  /** Moves each item by at most so many cells, and returns the new gaps. */
  List<Gaps> round(List<DemandPath> paths, int reach, Precision precision) {
    List<Optional<ItemResponse>> responses = responses(paths);
    List<List<Option>> options =
        workers.map(
            gaps.size(),
            item ->
                responses
                    .get(item)
                    .map(
                        response ->
                            response.options(
                                gaps.get(item), heights.get(item).orderUpTo(), reach, precision))
                    .orElse(List.of()));
    choose(options);
    List<DeficitValues> revalued =
        workers.map(
            gaps.size(),
            item ->
                responses
                    .get(item)
                    .map(response -> response.values(gaps.get(item), heights.get(item)))
                    .orElse(values.get(item)));
    Collections.copy(values, revalued);
    rounds++;
    return List.copyOf(gaps);
  }

  private List<Optional<ItemResponse>> responses(List<DemandPath> paths) {
    List<CycleWalk> walks =
        workers.map(
            paths.size(),
            index -> new CycleWalk(space, gaps, values, ordersPerYear, paths.get(index)));
    int cycles = walks.stream().mapToInt(CycleWalk::cycles).sum();
    ordersPerYear = cycles / paths.stream().mapToDouble(path -> path.time(path.count() - 1)).sum();
    return workers.map(
        gaps.size(),
        item -> {
          var kernel = new CycleKernel();
          walks.forEach(walk -> kernel.add(walk.kernel(item)));
          kernel.average(cycles);
          return kernel.isInformative()
              ? Optional.of(new ItemResponse(space.item(item), kernel))
              : Optional.empty();
        });
  }

  /**
   * All items see the same kernel, so if orders are too rare they would all rush to trigger more.
   * They choose in turn, and each pays a price that rises with the orders that those before it
   * added.
   */
  private void choose(List<List<Option>> options) {
    // The second derivative of K·r + H/r in the order rate r, at its minimum.
    double stiffness = 2 * space.group().orderCost() / ordersPerYear;
    List<Integer> turns =
        new ArrayList<>(
            IntStream.range(0, gaps.size())
                .filter(item -> !options.get(item).isEmpty())
                .boxed()
                .toList());
    Collections.shuffle(turns, new Random(rounds));
    double added = 0;
    for (int item : turns) {
      double price = stiffness * added;
      Option best =
          Collections.min(
              options.get(item),
              Comparator.comparingDouble(option -> option.cost() + price * option.ordersPerYear()));
      added += best.ordersPerYear() - options.get(item).get(0).ordersPerYear();
      gaps.set(item, best.gaps());
      heights.set(item, best.height());
    }
  }
}
