package org.canorder.strategy.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.result.Curve;
import org.canorder.core.result.Iteration;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.search.GapSpace;
import org.canorder.optimizer.search.Gaps;
import org.canorder.optimizer.search.Precision;
import org.canorder.optimizer.search.Trial;
import org.canorder.simulator.DemandPath;

/** Puts c at each of some shares of the way from s to S, and tries several S − s for each. */
final class Grid {
  private static final String AXIS = "c as a share of the way from s to S";

  /** S − s for all items, in multiples of an order cycle's demand and its deviation. */
  private static final List<Double> GROUP_WIDTHS = List.of(0.6, 0.8, 1.0, 1.2, 1.45, 1.75, 2.1);

  /** S − s for one item, in multiples of what it was. */
  private static final List<Double> ITEM_WIDTHS = List.of(0.85, 1.0, 1.2);

  private final StrategyContext context;
  private final GapSpace space;
  private final DemandPath path;
  private final int steps;
  private final List<Curve> curves = new ArrayList<>();

  Grid(StrategyContext context, int steps) {
    this.context = context;
    this.steps = steps;
    space = new GapSpace(context.simulator());
    double scale = Math.sqrt(context.effort().scale());
    path = space.drawPath("grid", 10_000 * scale, (int) (300_000 * scale));
  }

  Trial searchAllItems() {
    Trial best =
        search(
            "All items",
            GROUP_WIDTHS,
            (share, width) ->
                IntStream.range(0, space.group().size())
                    .mapToObj(item -> gaps(share, width * usualTrigger(item)))
                    .toList());
    context.report(new Iteration("All items", space.candidate(best)));
    return best;
  }

  Trial searchItem(int item, Trial current) {
    String name = space.group().item(item).name();
    Trial found =
        search(
            name,
            ITEM_WIDTHS,
            (share, width) -> {
              List<Gaps> gaps = new ArrayList<>(current.gaps());
              gaps.set(item, gaps(share, width * gaps.get(item).trigger()));
              return gaps;
            });
    Trial best = current.orCheaper(found);
    context.report(new Iteration(name, space.candidate(best)));
    return best;
  }

  Policy policy(Trial trial) {
    return space.candidate(trial).policy();
  }

  List<Curve> curves() {
    return curves;
  }

  private Trial search(
      String name, List<Double> widths, BiFunction<Double, Double, List<Gaps>> gapsAt) {
    List<Trial> bests =
        context
            .simulator()
            .workers()
            .map(steps + 1, step -> bestWidth(widths, width -> gapsAt.apply(share(step), width)));
    curves.add(
        new Curve(
            name,
            AXIS,
            IntStream.rangeClosed(0, steps)
                .mapToObj(step -> new Curve.Point(share(step), bests.get(step).cost()))
                .toList()));
    return bests.stream().reduce(Trial::orCheaper).orElseThrow();
  }

  private Trial bestWidth(List<Double> widths, Function<Double, List<Gaps>> gapsAt) {
    return widths.stream()
        .map(gapsAt)
        .distinct()
        .map(gaps -> space.evaluate(gaps, path, Precision.WHOLE_STEPS))
        .reduce(Trial::orCheaper)
        .orElseThrow();
  }

  private double share(int step) {
    return (double) step / steps;
  }

  private int usualTrigger(int index) {
    Item item = space.group().item(index);
    return space
        .item(index)
        .cell(item.demand() * space.cycle(index) + item.demandDeviation(space.cycle(index)));
  }

  private static Gaps gaps(double share, double trigger) {
    return new Gaps((int) Math.round((1 - share) * trigger), (int) Math.round(trigger));
  }
}
