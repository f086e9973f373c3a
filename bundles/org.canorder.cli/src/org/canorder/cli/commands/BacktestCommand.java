package org.canorder.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.canorder.analysis.Backtesting;
import org.canorder.analysis.RollingBacktesting;
import org.canorder.analysis.SalesChoices;
import org.canorder.cli.options.ChartOptions;
import org.canorder.cli.options.FormatOption;
import org.canorder.cli.options.HistoryInput;
import org.canorder.cli.options.ModelInput;
import org.canorder.cli.options.PlanOption;
import org.canorder.cli.options.PolicyFiles;
import org.canorder.cli.options.RollingOptions;
import org.canorder.cli.output.BacktestPage;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;
import org.canorder.cli.output.Json;
import org.canorder.cli.output.ProgressBar;
import org.canorder.cli.output.RunJson;
import org.canorder.core.Plan;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Scorecard;
import org.canorder.history.ReadMonitor;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.history.backtest.RollingReplay;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.report.ItemTexts;
import org.canorder.report.Words;
import org.canorder.report.history.BacktestSummary;
import org.canorder.report.history.RollingSummary;
import org.canorder.report.run.PlanTable;
import org.canorder.report.run.ResultTable;
import org.canorder.tables.TableKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code canorder backtest}. */
@Command(
    name = "backtest",
    header = "Replay real sales through given levels, or through the whole method.",
    description =
        "The history is read and cleaned as by fit, with the options that the model has saved. With --rolling it answers what Canorder would have done for you, with no sight of the future, beside the textbook rule and your present levels. The model then gives costs, targets and rules, and the history all demand.",
    footer = {
      "  canorder backtest shop.inventory --history sales.csv --rolling --policy present.xlsx",
      "  canorder backtest shop.inventory --policy shop.run --history sales.csv --from 2025-09-01",
      "  canorder backtest shop.inventory --policy shop.run --history sales.csv --chart a.svg --item A"
    })
public final class BacktestCommand implements Callable<Integer> {
  private final Console console;

  @Spec private CommandSpec spec;

  @Option(
      names = "--policy",
      paramLabel = "RUN_OR_TABLE",
      description = "The levels to try. Required, except with --rolling, where they are a rival.")
  private Path policy;

  @Option(
      names = "--history",
      required = true,
      paramLabel = "HISTORY",
      description =
          "The sales: a CSV file, a workbook or a folder. Repeat it for several. Required.")
  private List<Path> files;

  @Mixin private RollingOptions rolling;
  @Mixin private PlanOption plan;
  @Mixin private ChartOptions chart;

  @Option(
      names = "--seed",
      paramLabel = "N",
      defaultValue = "" + RunOptions.DEFAULT_SEED,
      description = "Of lead times that vary, and of the strategy (default: ${DEFAULT-VALUE}).")
  private long seed;

  @Mixin private FormatOption format;
  @Mixin private HistoryInput history;
  @Mixin private ModelInput input;

  public BacktestCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    boolean rolls = rolling.isAsked(spec.commandLine().getParseResult());
    if (policy == null && !rolls) {
      throw new InputException(
          "There are no levels to replay. Give --policy RUN_OR_TABLE, or --rolling to have them set as the sales come in.");
    }
    List<Path> inputs =
        Stream.concat(Stream.of(input.file(), policy).filter(Objects::nonNull), files.stream())
            .toList();
    plan.check(inputs, Optional.empty());

    Map<TableKind, Path> tables =
        new HashMap<>(policy == null ? Map.of() : PolicyFiles.asTable(policy));
    tables.put(TableKind.SALES, files.get(0));
    ModelInput.LoadedModel loaded = input.readForBacktest(console, tables);
    chart.check(loaded, inputs);
    Map<String, Plan> plans = policy == null ? Map.of() : PolicyFiles.read(policy, loaded, console);
    SalesChoices choices =
        history.choices(files, loaded.tables(), Optional.of(loaded.model()), console);

    return rolls
        ? roll(rolling.job(loaded, plans, seed, console), choices)
        : replay(new Backtesting(loaded.model(), loaded.groups(), plans, seed), choices);
  }

  private int replay(Backtesting job, SalesChoices choices) throws InputException, IOException {
    HistoryBacktest backtest = job.files(files, choices, ReadMonitor.NONE);
    backtest.history().warnings().forEach(console::warn);

    var summary = new BacktestSummary(backtest, Console.LOCALE);
    format.print(
        console,
        () -> BacktestPage.of(backtest),
        () -> ResultTable.of(backtest.run()),
        () -> json(backtest));
    summary.warnings().forEach(console::warn);
    if (backtest.run().count(Verdict.MISSED) > 0) {
      console.warn(summary.targets());
    }
    chart.save(backtest, console);
    return ExitCode.DONE;
  }

  private int roll(RollingBacktesting job, SalesChoices choices)
      throws InputException, IOException {
    RollingReplay replay;
    try (ProgressBar progress = new ProgressBar(console)) {
      replay = job.files(files, choices, rows -> !progress.isCancelled(), progress);
    } catch (CancellationException stopped) {
      console.warn(
          "The backtest was stopped. A part of it would say nothing, so nothing is shown or saved.");
      return ExitCode.FAILED;
    }
    HistoryBacktest own = replay.own();
    own.history().warnings().forEach(console::warn);

    var summary = new RollingSummary(replay, new ItemTexts(job.model()).currency(), Console.LOCALE);
    format.print(
        console,
        () -> BacktestPage.of(replay, summary),
        () -> ResultTable.of(own.run()),
        () -> json(job, replay, summary));
    summary.failures().forEach(console::error);
    summary.warnings().forEach(console::warn);
    plan.save(() -> PlanTable.of(own), console);
    chart.save(own, console);
    return replay.backtest().failed().isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
  }

  private static Json json(HistoryBacktest backtest) {
    return HistoryInput.account(backtest.history())
        .put("from", backtest.from().toString())
        .put("days", backtest.days())
        .put("cost", backtest.run().cost().mean())
        .put("fill_rate", new BacktestSummary(backtest, Console.LOCALE).fillRate())
        .put("items", Json.rowsOf(ResultTable.of(backtest.run())).stream());
  }

  private static Json json(RollingBacktesting job, RollingReplay replay, RollingSummary summary) {
    Scorecard score = replay.backtest().own().score();
    return json(replay.own())
        .put("mean_fill_rate", score.meanFillRate())
        .put("stock_units", score.stockUnits())
        .put("stock_value", score.stockValue())
        .put("orders_a_year", score.orders())
        .put("history_from", replay.calendar().start().toString())
        .put("every_days", job.everyDays())
        .put("strategy", job.request().strategy().id())
        .put("effort", Words.id(job.options().effort()))
        .put("seed", job.options().seed())
        .put("contenders", Json.rowsOf(summary.exact()).stream())
        .putTexts(
            "conclusions",
            Stream.concat(Stream.of(summary.answer(), summary.verdict()), summary.rivals().stream())
                .toList())
        .putTexts("cautions", summary.warnings())
        .put("failed_groups", replay.backtest().failed().stream().map(RunJson::failure));
  }
}
