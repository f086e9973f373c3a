package org.canorder.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.canorder.analysis.RunOutput;
import org.canorder.analysis.Solving;
import org.canorder.cli.options.FormatOption;
import org.canorder.cli.options.ModelInput;
import org.canorder.cli.options.OutputFiles;
import org.canorder.cli.options.WorkOptions;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;
import org.canorder.cli.output.ProgressBar;
import org.canorder.cli.output.RunJson;
import org.canorder.cli.output.RunPage;
import org.canorder.core.Plan;
import org.canorder.core.input.InputException;
import org.canorder.core.run.Run;
import org.canorder.model.ModelFiles;
import org.canorder.model.runfiles.RunJournal;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.report.Numbers;
import org.canorder.report.run.MustOrderNotices;
import org.canorder.report.run.ResultTable;
import org.canorder.report.run.RunSummary;
import org.canorder.report.run.TargetNotices;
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
      description =
          "Show every group's items, also with cost by kind, mean stock, and how each came to be ordered.")
  private boolean details;

  @Mixin private FormatOption format;

  /** Refuses an {@code --out} that could not, or must not, be written. */
  void checkOutput(List<Path> inputs) throws InputException {
    if (out != null) {
      OutputFiles.check(out, inputs);
      if (OutputFiles.isNamed(out, ModelFiles.EXTENSION)) {
        throw new InputException(out + " is the name of a model. End the name of a run in .run.");
      }
    }
  }

  /** Optimises, prints and saves, and gives the exit code. */
  int optimize(
      Console console, ModelInput.LoadedModel loaded, RunRequest request, boolean showIterations)
      throws InputException, IOException {
    return deliver(console, loaded, Solving.optimising(subject(loaded), request), showIterations);
  }

  /** The same for given levels, a plan by group name. */
  int simulate(Console console, ModelInput.LoadedModel loaded, Map<String, Plan> plans)
      throws InputException, IOException {
    return deliver(console, loaded, Solving.simulating(subject(loaded), plans), false);
  }

  private Solving.Subject subject(ModelInput.LoadedModel loaded) {
    return new Solving.Subject(
        loaded.model(),
        loaded.groups(),
        work.toRunOptions(),
        (key, model, groups) ->
            out == null
                ? RunJournal.inCache(loaded.file(), key, model, groups)
                : RunJournal.beside(out, key, model, groups));
  }

  private static StoredRun run(Console console, ModelInput.LoadedModel loaded, Solving solving)
      throws InputException {
    if (solving.finishedBefore() > 0) {
      var numbers = new Numbers(Console.LOCALE);
      console.note(
          "Going on from an unfinished run: "
              + numbers.count(solving.finishedBefore())
              + " of "
              + numbers.count(loaded.groups().size(), "group")
              + " done.");
    }
    try (ProgressBar progress = new ProgressBar(console)) {
      return solving.run(
          progress,
          warning ->
              console.warn(warning + " Give --out a place that has room and can be written."),
          () -> String.valueOf(loaded.file().getFileName()));
    }
  }

  private int deliver(
      Console console, ModelInput.LoadedModel loaded, Solving solving, boolean showIterations)
      throws InputException, IOException {
    StoredRun stored = run(console, loaded, solving);
    Run run = stored.run();
    format.print(
        console,
        () -> RunPage.of(run, details, showIterations),
        () -> ResultTable.of(run),
        () -> RunJson.of(run));
    RunSummary summary = new RunSummary(run, Console.LOCALE);
    summary.failures().forEach(console::error);
    summary.stoppedEarly().ifPresent(console::warn);
    List<String> shortfalls = new TargetNotices(run, Console.MEDIUM).warnings();
    if (!shortfalls.isEmpty()) {
      console.warn(summary.targets() + " " + String.join(" ", shortfalls));
    }
    var points = new MustOrderNotices(run, Console.LOCALE);
    points.warnings().forEach(console::warn);
    if (!format.isPage()) {
      points.negative(Console.MEDIUM).ifPresent(console::note);
    }
    // A run without any levels is not worth the file that it would replace.
    if (out != null && !run.solved().isEmpty()) {
      Path saved = RunOutput.save(stored, out);
      console.note(
          "Saved "
              + saved
              + (saved.equals(out)
                  ? "."
                  : ", and left " + out + " as it was: a stopped run replaces no complete one."));
    }
    if (solving.close(run, console::warn)) {
      console.note("Finished groups are kept. Run the same command again to go on.");
    }
    return run.failed().isEmpty() && !run.stoppedEarly() ? ExitCode.DONE : ExitCode.FAILED;
  }
}
