package org.canorder.benchmarks;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.canorder.core.DemandSize;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.SizeDistribution;
import org.canorder.core.input.InputException;
import org.canorder.core.result.SimulationResult;
import org.canorder.engine.MadeUpSales;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Workers;
import org.canorder.strategy.direct.DirectStrategy;

/** What a forecast costs where demand is steady, and how long a rolling backtest takes. */
final class ForecastBenchmark {

  private static final int ITEMS = 40;
  private static final int HISTORIES = 3;
  private static final int YEARS_JUDGED = 2000;

  private ForecastBenchmark() {}

  static void steady() throws InputException {
    Map<String, DoubleFunction<DemandSize>> sizes = new LinkedHashMap<>();
    sizes.put("single units", mean -> DemandSize.UNIT);
    sizes.put("geometric sizes", mean -> new DemandSize(SizeDistribution.GEOMETRIC, mean, 0));
    sizes.put(
        "very lumpy sizes",
        mean -> new DemandSize(SizeDistribution.NEGATIVE_BINOMIAL, mean, 1.5 * mean));
    for (ServiceGoal goal :
        List.of(ServiceGoal.ofStockoutProbability(0.05), ServiceGoal.ofFillRate(0.98))) {
      for (Map.Entry<String, DoubleFunction<DemandSize>> kind : sizes.entrySet()) {
        judge(
            kind.getKey() + (goal.fillRate().isPresent() ? ", fill rate" : ", stock-outs"),
            MadeUpSales.steady(ITEMS, kind.getValue(), goal, 1));
      }
    }
  }

  static void rolling() throws IOException, InterruptedException, InputException {
    Measure.canorder("--version");
    double[] seconds =
        Measure.medianSeconds(
            1,
            () -> Measure.canorder("optimize", "examples/sumerbank.inventory"),
            () ->
                Measure.canorder(
                    "backtest",
                    "examples/sales-items.csv",
                    "--history",
                    "examples/sales.csv",
                    "--exclude",
                    "POST",
                    "--rolling"));
    Measure.print(
        "A year of the example, rolling: %.1f s, or %.1f times the default Sümerbank run",
        seconds[1], seconds[1] / seconds[0]);
  }

  private static void judge(String name, Group truth) throws InputException {
    try (var workers = new Workers(RunOptions.defaults().threads())) {
      var judge = new Simulator(truth, 2, workers);
      double knowing = judge.simulate(levels(truth), YEARS_JUDGED).costs().total().mean();
      var shortage = new DoubleSummaryStatistics();
      var cost = new DoubleSummaryStatistics();
      for (int history = 0; history < HISTORIES; history++) {
        SimulationResult result =
            judge.simulate(
                levels(MadeUpSales.afterAYear(judge.fork("history " + history))), YEARS_JUDGED);
        shortage.accept(MadeUpSales.shortage(truth, result));
        cost.accept(result.costs().total().mean() / knowing);
      }
      Measure.print(
          "%s: shortage %.2f to %.2f times the allowed (goal: at most 1.25), cost %.3f to %.3f times that of knowing the process (goal: at most 1.15)",
          name, shortage.getMin(), shortage.getMax(), cost.getMin(), cost.getMax());
    }
  }

  private static Policy levels(Group group) throws InputException {
    var direct = new InstalledStrategy("direct", "Direct", "", "", "", new DirectStrategy());
    return new Runner(RunOptions.defaults().withEffort(Effort.QUICK), RunMonitor.NONE)
        .optimize(List.of(group), RunRequest.of(direct))
        .solved()
        .get(0)
        .policy();
  }
}
