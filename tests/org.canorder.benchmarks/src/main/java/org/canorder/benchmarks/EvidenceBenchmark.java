package org.canorder.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.engine.MixedProblems;
import org.canorder.engine.Promises;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Workers;
import org.canorder.strategy.direct.DirectStrategy;

/** Whether quick runs keep their promise where items differ by up to a million to one in speed. */
final class EvidenceBenchmark {
  private static final int PROBLEMS = 60;
  private static final int MOST_ITEMS = 12;
  private static final long JUDGING_SEED = 20_240_229;

  /** The judging simulation's length, in checks. */
  private static final int JUDGING_WORK = 32;

  private static final double MOST_SHORTAGE = 1.1;

  private record Judged(Verdict verdict, Estimate shortage) {}

  private EvidenceBenchmark() {}

  static void run() throws InputException {
    Measure.print(
        "seed items  ratio  terms  unmet demand  years  worst shortage (upper end)  unjudged");
    List<Judged> all = new ArrayList<>();
    for (int seed = 1; seed <= PROBLEMS; seed++) {
      all.addAll(judge(seed));
    }
    List<Judged> vouchedFor =
        all.stream().filter(item -> item.verdict() != Verdict.UNJUDGED).toList();
    Measure.print(
        "%d items, %d unjudged. Of the others, %d above %.1f times the allowed shortage; the worst %.3f, upper end %.3f",
        all.size(),
        all.size() - vouchedFor.size(),
        vouchedFor.stream().filter(item -> item.shortage().mean() > MOST_SHORTAGE).count(),
        MOST_SHORTAGE,
        worst(vouchedFor, Estimate::mean),
        worst(vouchedFor, Estimate::high));
  }

  private static List<Judged> judge(int seed) throws InputException {
    double ratio = seed % 3 == 0 ? 1e4 : 1e6;
    Group group =
        new MixedProblems(1000 + seed)
            .group(MOST_ITEMS, ratio, seed % 2 == 0, UnmetDemand.values()[seed / 2 % 2]);
    RunOptions options = RunOptions.defaults().withEffort(Effort.QUICK);
    var request =
        RunRequest.of(new InstalledStrategy("measured", "", "", "", "", new DirectStrategy()));
    GroupRun.Solved run =
        new Runner(options, RunMonitor.NONE).optimize(List.of(group), request).solved().get(0);
    List<ItemResult> truth;
    try (var workers = new Workers(options.threads())) {
      truth =
          new Simulator(group, JUDGING_SEED, workers)
              .simulatePaced(List.of(run.policy()), JUDGING_WORK * run.check().years())
              .get(0)
              .items();
    }
    List<Judged> items =
        IntStream.range(0, group.size())
            .mapToObj(
                index ->
                    new Judged(
                        run.check().items().get(index).verdict(),
                        Promises.shortage(group.item(index).goal(), truth.get(index))))
            .toList();
    Measure.print(
        "%4d %5d  %5.0e  %5s  %12s %6d  %14.3f (%.3f)  %12d",
        seed,
        group.size(),
        ratio,
        group.hasTerms(),
        group.unmetDemand(),
        run.check().years(),
        worst(items, Estimate::mean),
        worst(items, Estimate::high),
        run.check().count(Verdict.UNJUDGED));
    return items;
  }

  private static double worst(List<Judged> items, ToDoubleFunction<Estimate> end) {
    return items.stream().map(Judged::shortage).mapToDouble(end).max().orElse(0);
  }
}
