package org.canorder.optimizer.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.Item;
import org.canorder.optimizer.search.GapSpace;
import org.canorder.optimizer.search.Gaps;
import org.canorder.optimizer.search.Precision;
import org.canorder.optimizer.search.Trial;
import org.canorder.simulator.DemandPath;

/**
 * Policies of three shared parameters, the best of which starts the search. An item triggers after
 * {@code cycles} of its usual demand plus {@code deviations}, and joins after {@code share} of its
 * own economic quantity.
 */
final class StartingFamily {
  private static final int POLLS = 7;

  private record Point(double cycles, double deviations, double share) {}

  private final GapSpace space;
  private final DemandPath path;

  StartingFamily(GapSpace space, DemandPath path) {
    this.space = space;
    this.path = path;
  }

  /** The gaps of the family's middle, for an item that a warm start knows nothing of. */
  Gaps typical(int item) {
    return gaps(item, new Point(1, 2, 0.6));
  }

  Trial best(BooleanSupplier cancelled) {
    List<Point> points = new ArrayList<>();
    for (double deviations : new double[] {0, 1, 2, 3.5}) {
      points.add(new Point(0.9, deviations, 0.6));
      points.add(new Point(1.3, deviations, 0.6));
    }
    List<Trial> trials = new ArrayList<>(evaluate(points));
    double step = 1;
    for (int poll = 0; poll < POLLS && !cancelled.getAsBoolean(); poll++) {
      int centre = cheapest(trials);
      List<Point> fresh =
          around(points.get(centre), step).stream()
              .filter(point -> !points.contains(point))
              .toList();
      points.addAll(fresh);
      trials.addAll(evaluate(fresh));
      if (cheapest(trials) == centre) {
        step /= 2;
      }
    }
    return trials.get(cheapest(trials));
  }

  private static List<Point> around(Point centre, double step) {
    return DoubleStream.of(-step, step)
        .boxed()
        .flatMap(
            move ->
                Stream.of(
                    new Point(centre.cycles() + 0.25 * move, centre.deviations(), centre.share()),
                    new Point(centre.cycles(), centre.deviations() + 0.5 * move, centre.share()),
                    new Point(centre.cycles(), centre.deviations(), centre.share() + 0.25 * move)))
        .toList();
  }

  private List<Trial> evaluate(List<Point> points) {
    return space.evaluateAll(
        points.stream()
            .map(
                point ->
                    IntStream.range(0, space.group().size())
                        .mapToObj(item -> gaps(item, point))
                        .toList())
            .toList(),
        path,
        Precision.SMOOTH);
  }

  private Gaps gaps(int index, Point point) {
    Item item = space.group().item(index);
    double cycle = space.cycle(index);
    return space
        .item(index)
        .gaps(
            point.share() * item.demand() * space.ownCycle(index),
            point.cycles() * item.demand() * cycle
                + point.deviations() * item.demandDeviation(cycle));
  }

  private static int cheapest(List<Trial> trials) {
    return trials.indexOf(trials.stream().reduce(Trial::orCheaper).orElseThrow());
  }
}
