package org.canorder.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.canorder.cli.options.FormatOption;
import org.canorder.cli.options.ModelInput;
import org.canorder.cli.options.StrategyOptions;
import org.canorder.cli.options.WorkOptions;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;
import org.canorder.cli.output.Json;
import org.canorder.cli.output.ProgressBar;
import org.canorder.cli.output.StrategiesPage;
import org.canorder.cli.output.TextPage;
import org.canorder.core.input.InputException;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.plugins.StrategyRegistry;
import org.canorder.report.Words;
import org.canorder.report.compare.SweepTables;
import org.canorder.sweep.Sweep;
import org.canorder.sweep.SweepPlan;
import org.canorder.sweep.SweepResult;
import org.canorder.sweep.Variation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code canorder sweep}. */
@Command(
    name = "sweep",
    header = "Vary one input, and see what it does to the cost.",
    description = {
      "Optimises and checks the model at each value, on the same seed. Ctrl-C stops it, and prints the runs that have finished.%n",
      "A percentage with a sign (-20%%, +0%%, +50%%) changes each item's value of today. Without a sign, 95%% is a value in a column of shares (fill_rate, max_stockout_probability, holding_rate); in any other, 120%% is that share of today's value."
    },
    footer = {
      "  canorder sweep examples/sumerbank.inventory --vary group_order_cost=10000,20000,50000",
      "  canorder sweep items.csv --vary demand=+0%%,-20%%,+50%% --item A --effort quick",
      "  canorder sweep items.csv --vary fill_rate=90%%,95%%,99%% --strategy direct --strategy grid"
    })
public final class SweepCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "COLUMN=V1,V2,...",
      description = "A numeric column of the item table, and its values.")
  private String vary;

  @Option(
      names = "--item",
      paramLabel = "NAME",
      description = "Vary only this item; the others stay in the run. Repeat it for several.")
  private final List<String> items = new ArrayList<>();

  @Option(
      names = "--strategy",
      paramLabel = "ID",
      description = "One of the strategies below. Repeat it for several.")
  private final List<String> strategyIds = new ArrayList<>();

  @Mixin private StrategyOptions strategies;
  @Mixin private WorkOptions work;
  @Mixin private FormatOption format;
  @Mixin private ModelInput input;

  public SweepCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    Variation variation = Variation.parse(vary, items);
    StrategyRegistry registry = StrategiesPage.load(console);
    List<RunRequest> requests = strategies.requests(strategyIds, registry);
    SweepPlan plan =
        SweepPlan.of(variation, input.read(console).modelGroups(), input.file().toString());
    plan.notes().forEach(console::warn);
    SweepResult result;
    try (ProgressBar progress = new ProgressBar(console)) {
      result = new Sweep(work.toRunOptions(registry.methods()), progress).run(plan, requests);
    }
    SweepTables tables = new SweepTables(result, Console.LOCALE);
    format.print(console, () -> page(result, tables), tables::exact, () -> json(result, tables));
    tables.failures(Console.MEDIUM).forEach(console::error);
    tables.cautions(Console.MEDIUM).forEach(console::warn);
    return result.isComplete() ? ExitCode.DONE : ExitCode.FAILED;
  }

  private static TextPage page(SweepResult result, SweepTables tables) {
    TextPage page = new TextPage();
    page.say(tables.title());
    for (SweepResult.Series series : result.series()) {
      page.gap();
      page.say(SweepTables.name(series) + (series.outcomes().isEmpty() ? ": not reached." : ":"));
      page.show(tables.table(series));
    }
    page.say(tables.legend());
    result.plan().notes().forEach(page::say);
    tables.cautions(Console.MEDIUM).forEach(page::say);
    return page;
  }

  private static Json json(SweepResult result, SweepTables tables) {
    Variation variation = result.plan().variation();
    return new Json()
        .put("column", variation.column().header())
        .putTexts("items", variation.items())
        .put("effort", Words.id(result.options().effort()))
        .put("seed", result.options().seed())
        .put("stopped_early", result.stoppedEarly())
        .put("runs", Json.rowsOf(tables.exact()).stream())
        .putTexts("notes", result.plan().notes())
        .putTexts("cautions", tables.cautions(Console.MEDIUM));
  }
}
