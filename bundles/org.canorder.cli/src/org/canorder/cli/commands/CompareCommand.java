package org.canorder.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.canorder.analysis.Comparing;
import org.canorder.cli.options.FormatOption;
import org.canorder.cli.options.RunGroups;
import org.canorder.cli.options.ThreadsOption;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;
import org.canorder.cli.output.Json;
import org.canorder.cli.output.TextPage;
import org.canorder.core.input.InputException;
import org.canorder.optimizer.run.Comparison;
import org.canorder.report.compare.ComparisonSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code canorder compare}. */
@Command(
    name = "compare",
    header = "Rank saved runs, and say which differences are real.",
    description =
        "Each run is measured against the first, on the same demand. A run that misses a target ranks after all that do not, however cheap it is.",
    footer = "  canorder compare today.run best.run")
public final class CompareCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      arity = "2..*",
      paramLabel = "RUN",
      description = "Two or more files saved with --out. The first is the reference.")
  private List<Path> files;

  @Mixin private RunGroups groups;
  @Mixin private FormatOption format;
  @Mixin private ThreadsOption threads;

  public CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    List<String> names = files.stream().map(Path::toString).toList();
    Comparing compared =
        Comparing.of(names, groups.load(files), 0, threads.count(), Console.LOCALE);
    ComparisonSummary summary = compared.summary();
    compared.warnings(Console.MEDIUM).forEach(console::warn);
    format.print(
        console, () -> page(compared), summary::exact, () -> json(summary, compared.comparison()));
    return ExitCode.DONE;
  }

  private static TextPage page(Comparing compared) {
    TextPage page = new TextPage();
    compared
        .warehouse()
        .ifPresent(
            warehouse -> {
              page.show(warehouse.suppliers());
              page.show(warehouse.totals());
            });
    page.show(compared.summary().table());
    compared.warnings(Console.MEDIUM).forEach(page::say);
    compared.summary().differences().forEach(page::say);
    return page;
  }

  private Json json(ComparisonSummary summary, Comparison comparison) {
    return new Json()
        .put("reference", files.get(0).toString())
        .putTexts("groups", comparison.groups())
        .put("runs", Json.rowsOf(summary.exact()).stream())
        .putTexts("cautions", summary.cautions())
        .putTexts(
            "conclusions",
            Stream.concat(
                    summary.shortfalls(Console.MEDIUM).stream(), summary.differences().stream())
                .toList());
  }
}
