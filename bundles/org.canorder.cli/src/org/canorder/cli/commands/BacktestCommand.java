package org.canorder.cli.commands;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.canorder.analysis.Backtesting;
import org.canorder.analysis.SalesChoices;
import org.canorder.charts.RunCharts;
import org.canorder.charts.drawing.ChartFiles;
import org.canorder.charts.drawing.Drawing;
import org.canorder.charts.drawing.Fonts;
import org.canorder.cli.options.FormatOption;
import org.canorder.cli.options.HistoryInput;
import org.canorder.cli.options.ModelInput;
import org.canorder.cli.options.OutputFiles;
import org.canorder.cli.options.PolicyFiles;
import org.canorder.cli.options.UnknownName;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;
import org.canorder.cli.output.Json;
import org.canorder.cli.output.TextPage;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Plan;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.history.ReadMonitor;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.model.AtomicFile;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.report.history.BacktestSummary;
import org.canorder.report.history.HistorySummary;
import org.canorder.report.run.ResultTable;
import org.canorder.tables.TableKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code canorder backtest}. */
@Command(
    name = "backtest",
    header = "Replay real sales through given levels.",
    description =
        "The history is read and cleaned as by fit, with the options that the model has saved. To hold out a part, fit with --until and replay --from the day after.",
    footer = {
      "  canorder backtest shop.inventory --policy shop.run --history sales.csv --from 2025-09-01",
      "  canorder backtest shop.inventory --policy shop.run --history sales.csv --chart a.svg --item A"
    })
public final class BacktestCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--policy",
      required = true,
      paramLabel = "RUN_OR_TABLE",
      description = "The levels to try. Required.")
  private Path policy;

  @Option(
      names = "--history",
      required = true,
      paramLabel = "HISTORY",
      description =
          "The sales: a CSV file, a workbook or a folder. Repeat it for several. Required.")
  private List<Path> files;

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description = "Save an item's position and stock as a .svg or .png file.")
  private Path chart;

  @Option(names = "--item", paramLabel = "NAME", description = "The item to chart.")
  private String item;

  @Option(
      names = "--seed",
      paramLabel = "N",
      defaultValue = "" + RunOptions.DEFAULT_SEED,
      description = "Of lead times that vary (default: ${DEFAULT-VALUE}).")
  private long seed;

  @Mixin private FormatOption format;
  @Mixin private HistoryInput history;
  @Mixin private ModelInput input;

  public BacktestCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    Map<TableKind, Path> tables = new HashMap<>(PolicyFiles.asTable(policy));
    tables.put(TableKind.SALES, files.get(0));
    ModelInput.LoadedModel loaded = input.read(console, tables);
    Optional<Group> charted = chartedGroup(loaded.groups());
    Map<String, Plan> plans = PolicyFiles.read(policy, loaded, console);
    SalesChoices choices =
        history.choices(files, loaded.tables(), Optional.of(loaded.model()), console);
    HistoryBacktest backtest =
        new Backtesting(loaded.model(), loaded.groups(), plans, seed)
            .files(files, choices, ReadMonitor.NONE);
    backtest.history().warnings().forEach(console::warn);
    var summary = new BacktestSummary(backtest, Console.LOCALE);
    format.print(
        console,
        () -> page(backtest, summary),
        () -> ResultTable.of(backtest.run()),
        () ->
            HistoryInput.account(backtest.history())
                .put("cost", backtest.run().cost().mean())
                .put("fill_rate", summary.fillRate())
                .put("items", Json.rowsOf(ResultTable.of(backtest.run())).stream()));
    summary.warnings().forEach(console::warn);
    if (backtest.run().count(Verdict.MISSED) > 0) {
      console.warn(summary.targets());
    }
    if (charted.isPresent()) {
      saveChart(backtest, charted.get());
    }
    return ExitCode.DONE;
  }

  private Optional<Group> chartedGroup(List<Group> groups) throws InputException {
    if (chart == null && item == null) {
      return Optional.empty();
    }
    if (chart == null || item == null) {
      throw new InputException("--chart FILE and --item NAME go together. Give both.");
    }
    if (!OutputFiles.isNamed(chart, "svg") && !OutputFiles.isNamed(chart, "png")) {
      throw new InputException(chart + " names no format. End it in .svg or .png.");
    }
    OutputFiles.check(
        chart, Stream.concat(Stream.of(input.file(), policy), files.stream()).toList());
    List<Group> holding = groups.stream().filter(group -> names(group).contains(item)).toList();
    if (holding.isEmpty()) {
      throw new InputException(
          input.file()
              + ": "
              + UnknownName.unknown(
                  "item", item, groups.stream().flatMap(group -> names(group).stream()).toList()));
    }
    if (holding.size() > 1) {
      throw new InputException(item + " is in several groups. Choose one with --group.");
    }
    return Optional.of(holding.get(0));
  }

  private void saveChart(HistoryBacktest backtest, Group group) throws IOException {
    Fonts.require();
    int index = names(group).indexOf(item);
    Drawing drawing =
        Drawing.onPaper(
            new RunCharts(backtest.run().solved(group.name()).orElseThrow(), Console.LOCALE)
                .stockOverTime(index, backtest.byGroup().get(group.name()).trace(index)));
    byte[] content =
        OutputFiles.isNamed(chart, "png")
            ? ChartFiles.png(drawing)
            : ChartFiles.svg(drawing, "stock").getBytes(StandardCharsets.UTF_8);
    AtomicFile.write(chart, stream -> stream.write(content));
    console.note("Saved " + chart + ". Its day 0 is " + backtest.history().start() + ".");
  }

  private static List<String> names(Group group) {
    return group.items().stream().map(Item::name).toList();
  }

  private static TextPage page(HistoryBacktest backtest, BacktestSummary summary) {
    var history = new HistorySummary(backtest.history(), Console.LOCALE);
    TextPage page = new TextPage();
    page.say(history.reading());
    page.show(history.account());
    for (GroupRun.Solved group : backtest.run().solved()) {
      page.say(group.group().name());
      page.show(summary.items(group));
    }
    summary.headlines().forEach(page::say);
    return page;
  }
}
