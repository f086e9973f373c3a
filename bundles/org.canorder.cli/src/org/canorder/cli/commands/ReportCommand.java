package org.canorder.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.canorder.analysis.Reporting;
import org.canorder.cli.options.OutputFiles;
import org.canorder.cli.options.RunGroups;
import org.canorder.cli.options.ThreadsOption;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;
import org.canorder.core.input.InputException;
import org.canorder.documents.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code canorder report}. */
@Command(
    name = "report",
    header = "Write a report on a run, or on a comparison of runs.",
    description =
        "An .html report is one file with charts, which needs no network and prints. An .xlsx report has a sheet a topic, with every figure as a number. A .csv file gets the policy table alone.",
    footer = {
      "  canorder report best.run --out report.html",
      "  canorder report today.run best.run --out comparison.xlsx"
    })
public final class ReportCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      arity = "1..*",
      paramLabel = "RUN",
      description = "Files saved with --out. Of several, the first is the reference.")
  private List<Path> files;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The report to write: .html, .xlsx or .csv. Required.")
  private Path out;

  @Mixin private RunGroups groups;
  @Mixin private ThreadsOption threads;

  public ReportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    Report.checkName(out);
    OutputFiles.check(out, files);
    new Reporting(names(), groups.load(files), threads.count(), Console.LOCALE)
        .write(out, Report.Monitor.NONE)
        .forEach(console::warn);
    console.note("Saved " + out + ".");
    return ExitCode.DONE;
  }

  /** A report is handed on, so it names folders only if it must, to tell the runs apart. */
  private List<String> names() {
    List<String> names = files.stream().map(file -> String.valueOf(file.getFileName())).toList();
    return Set.copyOf(names).size() == names.size()
        ? names
        : files.stream().map(Path::toString).toList();
  }
}
