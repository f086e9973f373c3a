package org.canorder.strategy.schaacksilver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Figure;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.Replenishments;
import org.canorder.core.result.SimulationResult;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.StrategyContext;
import org.canorder.service.IndependentControl;
import org.canorder.service.ItemFormulas;
import org.canorder.simulator.Simulator;

/**
 * The Schaack–Silver procedure as the thesis applies it (chapter IV): simulation gives each item's
 * P and R, and formulas give its next levels.
 */
public final class SchaackSilverStrategy implements Strategy {
  private static final Setting<Integer> ITERATIONS =
      new Setting.WholeNumber("iterations", "Stop after this many iterations.", 10, 1, 200);
  private static final Setting<Double> ACCEPTED_SAVING =
      new Setting.Decimal(
          "accepted-saving",
          "Stop when the saving reaches this share of the maximum possible.",
          0.8,
          0,
          10);
  private static final Setting<Integer> YEARS =
      new Setting.WholeNumber(
          "years",
          "Years simulated an iteration, fewer if they hold over ten million demands. The thesis took 3.",
          200,
          Simulator.MIN_YEARS,
          100_000);

  @Override
  public List<Setting<?>> settings() {
    return List.of(ITERATIONS, ACCEPTED_SAVING, YEARS);
  }

  @Override
  public List<String> objections(Group group) {
    return IndependentControl.obstacles(group);
  }

  @Override
  public boolean knows(ServiceGoal goal) {
    return IndependentControl.knows(goal);
  }

  @Override
  public Proposal optimize(Group group, StrategyContext context) {
    IndependentControl independent = IndependentControl.of(group);
    double goodEnough =
        independent.cost()
            * (1 - context.get(ACCEPTED_SAVING) * independent.maximumPossibleSaving());
    List<ItemSearch> items =
        group.items().stream()
            .map(
                item ->
                    new ItemSearch(
                        new ItemFormulas(item, group.orderCost()), context.warmStart(item)))
            .toList();
    Function<Policy, SimulationResult> simulation = simulation(context);

    Candidate best = evaluate(items, simulation);
    context.report(new Iteration("Start", best));
    int bestIteration = 0;
    int iteration = 0;
    while (iteration < context.get(ITERATIONS)
        && cost(best) > goodEnough
        && !context.isCancelled()) {
      iteration++;
      items.forEach(ItemSearch::advance);
      Candidate candidate = evaluate(items, simulation);
      context.report(new Iteration("Update", candidate));
      context.progress((double) iteration / context.get(ITERATIONS));
      if (cost(candidate) < cost(best)) {
        best = candidate;
        bestIteration = iteration;
      }
    }
    String conclusion =
        "Stopped after iteration "
            + iteration
            + (cost(best) <= goodEnough ? ", at the accepted saving" : "")
            + "; iteration "
            + bestIteration
            + " was the best. "
            + independent.caveat();
    return new Proposal(best, conclusion.strip(), savings(independent, cost(best)), List.of());
  }

  /** Every iteration meets the same demand, so that no lucky one wins. */
  private static Function<Policy, SimulationResult> simulation(StrategyContext context) {
    Simulator simulator = context.simulator();
    int years =
        (int)
            Math.min(
                context.get(YEARS),
                Simulator.MAX_RECORDED_DEMANDS / simulator.group().demandRate());
    return years >= Simulator.MIN_YEARS
        ? simulator.record(years)::replay
        : policy -> simulator.simulate(policy, Simulator.MIN_YEARS);
  }

  private static Candidate evaluate(
      List<ItemSearch> items, Function<Policy, SimulationResult> simulation) {
    var policy = new Policy(items.stream().map(ItemSearch::levels).toList());
    SimulationResult result = simulation.apply(policy);
    List<List<Figure>> figures = new ArrayList<>();
    for (int index = 0; index < items.size(); index++) {
      Replenishments simulated = result.items().get(index).replenishments();
      items.get(index).observe(simulated);
      figures.add(items.get(index).figures(simulated));
    }
    return new Candidate(policy, items.stream().map(ItemSearch::cost).toList(), figures);
  }

  private static List<Figure> savings(IndependentControl independent, double cost) {
    List<Figure> figures = new ArrayList<>(independent.figures());
    if (independent.maximumPossibleSaving() > 0) {
      double saving = 1 - cost / independent.cost();
      figures.add(new Figure("Saving by formula", Figure.Kind.SHARE, saving));
      figures.add(
          new Figure(
              "Share of the maximum possible",
              Figure.Kind.SHARE,
              saving / independent.maximumPossibleSaving()));
    }
    return figures;
  }

  private static double cost(Candidate candidate) {
    return candidate.estimatedCost().orElseThrow();
  }
}
