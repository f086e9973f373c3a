package org.canorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.canorder.core.InputException;
import org.canorder.core.result.Run;
import org.canorder.model.RunFiles;
import org.canorder.model.StoredRun;
import org.canorder.optimizer.run.Comparison;
import org.canorder.report.ComparisonSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code canorder compare}. */
@Command(
    name = "compare",
    header = "Rank saved runs, and say which differences are real.",
    description =
        "Each run is measured against the first, on the same demand. A run that misses a target ranks after all that do not, however cheap it is.",
    footer = "  canorder compare today.run best.run")
final class CompareCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      arity = "2..*",
      paramLabel = "RUN",
      description = "Two or more files saved with --out. The first is the baseline.")
  private List<Path> files;

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "Only this group. Repeat it for several.")
  private final List<String> groupNames = new ArrayList<>();

  @Mixin private FormatOption format;
  @Mixin private ThreadsOption threads;

  CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    List<StoredRun> stored = new ArrayList<>();
    for (Path file : files) {
      stored.add(load(file));
    }
    Comparison comparison =
        Comparison.of(stored.stream().map(StoredRun::run).toList(), 0, threads.count());
    List<String> names = files.stream().map(Path::toString).toList();
    ComparisonSummary summary = new ComparisonSummary(comparison, names, stored, Console.LOCALE);
    summary.cautions().forEach(console::warn);
    format.print(console, () -> page(summary), summary::exact, () -> json(summary, comparison));
    return ExitCode.DONE;
  }

  private StoredRun load(Path file) throws InputException {
    StoredRun stored = RunFiles.load(file);
    Run run = stored.run();
    Run part =
        new Run(
            run.method(),
            run.seed(),
            run.effort(),
            run.stoppedEarly(),
            run.elapsed(),
            Choices.groups(run.groups(), group -> group.group().name(), groupNames, file));
    if (part.solved().isEmpty()) {
      throw new InputException(file + " has no levels to compare. Run the model again.");
    }
    return new StoredRun(stored.inputs(), part, stored.productVersion(), stored.modelFileName());
  }

  private static Page page(ComparisonSummary summary) {
    Page page = new Page();
    page.show(summary.table());
    summary.cautions().forEach(page::say);
    summary.conclusions().forEach(page::say);
    return page;
  }

  private Json json(ComparisonSummary summary, Comparison comparison) {
    return new Json()
        .put("baseline", files.get(0).toString())
        .putTexts("groups", comparison.groups())
        .put("runs", Json.rowsOf(summary.exact()).stream())
        .putTexts("cautions", summary.cautions())
        .putTexts("conclusions", summary.conclusions());
  }
}
