package org.canorder.optimizer.run;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.ServiceGoal;
import org.canorder.core.ordering.Cycles;
import org.canorder.core.ordering.StandIns;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Curve;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.core.run.Target;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.WarmStart;
import org.canorder.simulator.Simulator;

/**
 * A strategy that is shown a stock-out probability in place of each goal that it does not
 * {@linkplain Strategy#knows know}. Only the gaps of its answer are of use.
 */
final class StandInGoals implements Strategy {
  private static final String MARK = " (stand-in targets)";
  private static final double STRICTEST = 1e-4;
  private static final double LOOSEST = 0.99;

  /** In the usual range of targets, a stock-out is about so many deviations deep. */
  private static final double DEPTH = 0.45;

  private final Strategy strategy;

  StandInGoals(Strategy strategy) {
    this.strategy = strategy;
  }

  /** Whether an item with demand has a goal that a strategy does not know. */
  static boolean areNeeded(Strategy strategy, Group group) {
    return group.items().stream()
        .anyMatch(item -> item.demand() > 0 && !strategy.knows(item.goal()));
  }

  @Override
  public List<String> objections(Group group) {
    return strategy.objections(shown(group));
  }

  /** Its costs and the figures of the group are left out, as they are those of other goals. */
  @Override
  public Proposal optimize(Group group, StrategyContext context) {
    Group shown = shown(group);
    Proposal proposal = Search.required(strategy.optimize(shown, new Context(context, shown)));
    return new Proposal(
        new Candidate(proposal.best().policy(), List.of(), proposal.best().itemFigures()),
        proposal.conclusion(),
        List.of(),
        proposal.curves().stream()
            .map(curve -> new Curve(curve.name() + MARK, curve.axis(), curve.points()))
            .toList());
  }

  private Group shown(Group group) {
    // Objections are asked with the terms, and a search may be made without.
    Group free = group.withoutTerms();
    double cycle = Cycles.ofGroup(free);
    return group.withItems(
        IntStream.range(0, group.size())
            .mapToObj(index -> shown(group.item(index), Cycles.ofItem(free.item(index), cycle)))
            .toList());
  }

  private Item shown(Item item, double cycle) {
    if (strategy.knows(item.goal())) {
      return item;
    }
    double years = Math.max(cycle, 1 / item.demandRate());
    double allowed =
        Math.min(
            item.goal().maxStockoutProbability().orElse(1),
            1 - Math.pow(1 - shortCycles(item, years), 1 / years));
    return item.withGoal(
        ServiceGoal.ofStockoutProbability(Math.max(STRICTEST, Math.min(LOOSEST, allowed))));
  }

  /** By the textbook's rules, the share of cycles of so many years that the goal lets run out. */
  private static double shortCycles(Item item, double years) {
    ServiceGoal goal = item.goal();
    double holding = item.holdingCost();
    double unitsShort =
        item.demand()
            * years
            * Math.min(Target.FILL_RATE.allowed(goal), holding / (holding + goal.backorderCost()));
    double depth =
        Math.max(DEPTH * item.demandDeviation(item.leadTime()), StandIns.dispersion(item) / 2);
    return Math.min(
        Math.min(Target.CYCLE_SERVICE_LEVEL.allowed(goal), unitsShort / depth),
        holding * years / (holding * years + goal.shortageCost()));
  }

  /** The context of the real group, with the goals that are shown. */
  private final class Context implements StrategyContext {
    private final StrategyContext real;
    private final Simulator simulator;

    Context(StrategyContext real, Group shown) {
      this.real = real;
      simulator = real.simulator().withGroup(shown);
    }

    @Override
    public <T> T get(Setting<T> setting) {
      return real.get(setting);
    }

    @Override
    public Effort effort() {
      return real.effort();
    }

    @Override
    public Simulator simulator() {
      return simulator;
    }

    @Override
    public Optional<WarmStart> warmStart(Item item) {
      return real.warmStart(item)
          .map(
              earlier ->
                  new WarmStart(
                      strategy.knows(earlier.item().goal())
                          ? earlier.item()
                          : earlier.item().withGoal(item.goal()),
                      earlier.levels(),
                      earlier.check(),
                      earlier.figures()));
    }

    @Override
    public boolean wantsOnlyGaps() {
      return true;
    }

    @Override
    public boolean isCancelled() {
      return real.isCancelled();
    }

    @Override
    public void progress(double share) {
      real.progress(share);
    }

    @Override
    public void report(Iteration iteration) {
      real.report(
          new Iteration(
              (Objects.requireNonNullElse(iteration.phase(), "") + MARK).strip(),
              iteration.candidate()));
    }
  }
}
