package org.canorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.canorder.core.InputException;
import org.canorder.core.result.Run;
import org.canorder.model.ModelFiles;
import org.canorder.model.RunFiles;
import org.canorder.model.StoredRun;
import org.canorder.optimizer.run.Runner;
import org.canorder.report.ResultTable;
import org.canorder.report.RunSummary;
import org.canorder.tables.TableWriter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code optimize} and {@code simulate} share: their options, and what becomes of the run. */
final class RunSession {
  @Mixin private WorkOptions work;

  @Option(
      names = "--out",
      paramLabel = "RUN",
      description =
          "Save the run, with its inputs, as a .run file. A name that ends in .csv or .xlsx gets the table of --format csv instead.")
  private Path out;

  @Option(
      names = "--details",
      description = "Also show cost by kind, mean stock, and how each item came to be ordered.")
  private boolean details;

  @Mixin private FormatOption format;

  /** What a command asks of the runner. */
  @FunctionalInterface
  interface Job {
    Run doneBy(Runner runner) throws InputException;
  }

  /** Refuses an {@code --out} that could not, or must not, be written. */
  void checkOutput(List<Path> inputs) throws InputException {
    if (out != null) {
      OutputFiles.check(out, inputs);
      if (OutputFiles.isNamed(out, ModelFiles.EXTENSION)) {
        throw new InputException(out + " is the name of a model. End the name of a run in .run.");
      }
    }
  }

  /** Does the job, prints and saves its run, and gives the exit code. */
  int run(Console console, ModelInput.Problem problem, boolean showIterations, Job job)
      throws InputException, IOException {
    Run run;
    try (ProgressBar progress = new ProgressBar(console)) {
      run = job.doneBy(new Runner(work.toRunOptions(), progress));
    }
    format.print(
        console,
        () -> RunPage.of(run, details, showIterations),
        () -> ResultTable.of(run),
        () -> RunJson.of(run));
    RunSummary summary = new RunSummary(run, Console.LOCALE);
    run.failed().forEach(group -> console.error(group.reason()));
    summary.stoppedEarly().ifPresent(console::warn);
    summary.missed().ifPresent(missed -> console.warn(summary.targets() + " " + missed));
    // A run without any levels is not worth the file that it would replace.
    if (out != null && !run.solved().isEmpty()) {
      save(run, problem);
      console.note("Saved " + out + ".");
    }
    return run.failed().isEmpty() && !run.stoppedEarly() ? ExitCode.DONE : ExitCode.FAILED;
  }

  private void save(Run run, ModelInput.Problem problem) throws InputException, IOException {
    if (TableWriter.canWrite(out)) {
      TableWriter.write(ResultTable.of(run), out);
    } else {
      String modelName = String.valueOf(problem.file().getFileName());
      RunFiles.save(new StoredRun(problem.model(), run, Commands.version(), modelName), out);
    }
  }
}
