package org.canorder.optimizer.direct;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.canorder.core.Policy;
import org.canorder.core.result.Iteration;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.search.GapSpace;
import org.canorder.optimizer.search.Gaps;
import org.canorder.optimizer.search.Precision;
import org.canorder.optimizer.search.Trial;
import org.canorder.simulator.DemandPath;

/**
 * Adapts gaps to the supplier's terms. Packs, minimums, trucks and reviews tie the items together
 * in ways that {@link Improvement} does not model, so every move here is tried on the whole group.
 */
final class TermsSearch {
  /** In demands walked, at standard effort. */
  private static final double BUDGET = 2e8;

  private static final int WORK_AN_ITEM = 1500;

  /** Changes to S − c and S − s, in steps. */
  private static final int[][] MOVES = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}};

  private final StrategyContext context;
  private final GapSpace space;
  private final DemandPath path;
  private double workLeft;
  private Trial best;

  TermsSearch(StrategyContext context, Policy withoutTerms) {
    this.context = context;
    space = new GapSpace(context.simulator());
    double scale = context.effort().scale();
    path = space.drawPath("terms", 20_000 * Math.sqrt(scale), (int) (500_000 * Math.sqrt(scale)));
    workLeft = BUDGET * scale;
    best =
        space.evaluate(
            perItem(
                item ->
                    space
                        .item(item)
                        .gaps(
                            withoutTerms.get(item).joinGap(), withoutTerms.get(item).triggerGap())),
            path,
            Precision.WHOLE_STEPS);
  }

  Policy run() {
    report("Under the supplier's terms");
    tryAll(
        List.of(
            new StartingFamily(space, space.drawPath("family", 2000, 100_000))
                .best(context::isCancelled)
                .gaps()));
    for (double factor : new double[] {2, 1.3, 1.1}) {
      boolean gained = true;
      while (gained) {
        gained = tryMoves(move -> perItem(item -> scaled(best.gaps().get(item), move, factor)));
      }
    }
    report("All items together");
    List<Double> costs = best.itemCosts();
    List<Integer> costliestFirst =
        IntStream.range(0, costs.size())
            .boxed()
            .sorted(Comparator.comparingDouble(item -> -costs.get(item)))
            .toList();
    for (int step : new int[] {8, 4, 2, 2, 1, 1}) {
      for (int item : costliestFirst) {
        tryMoves(
            move ->
                perItem(
                    index ->
                        index == item
                            ? stepped(best.gaps().get(item), move, step)
                            : best.gaps().get(index)));
      }
    }
    report("Item by item");
    return space.candidate(best).policy();
  }

  private boolean tryMoves(Function<int[], List<Gaps>> gapsAfter) {
    return workLeft > 0
        && !context.isCancelled()
        && tryAll(Arrays.stream(MOVES).map(gapsAfter).distinct().toList());
  }

  /** Says whether any was better. */
  private boolean tryAll(List<List<Gaps>> choices) {
    workLeft -= choices.size() * (path.count() + (double) WORK_AN_ITEM * space.group().size());
    double before = best.cost();
    best =
        space.evaluateAll(choices, path, Precision.WHOLE_STEPS).stream()
            .reduce(best, Trial::orCheaper);
    return best.cost() < before;
  }

  private static Gaps scaled(Gaps gaps, int[] move, double factor) {
    return new Gaps(
        (int) Math.round(gaps.join() * Math.pow(factor, move[0])),
        (int) Math.round(gaps.trigger() * Math.pow(factor, move[1])));
  }

  private static Gaps stepped(Gaps gaps, int[] move, int step) {
    return new Gaps(gaps.join() + step * move[0], gaps.trigger() + step * move[1]);
  }

  private List<Gaps> perItem(IntFunction<Gaps> gaps) {
    return IntStream.range(0, space.group().size()).mapToObj(gaps).toList();
  }

  private void report(String phase) {
    context.report(new Iteration(phase, space.candidate(best)));
  }
}
