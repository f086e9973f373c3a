package org.canorder.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.canorder.cli.output.StrategiesPage;
import org.canorder.core.Plan;
import org.canorder.core.input.InputException;
import org.canorder.core.run.Run;
import org.canorder.forecast.group.InstalledMethod;
import org.canorder.model.ModelFiles;
import org.canorder.model.runfiles.RunJournal;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.report.Numbers;
import org.canorder.report.run.HeldOutSummary;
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
      names = "--date",
      paramLabel = "DATE",
      description =
          "The first day of the 52 weeks, as 2025-03-31 (default: the day after a forecast model's history).")
  private LocalDate date;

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

  /** Where the run is saved, if anywhere. */
  Optional<Path> output() {
    return Optional.ofNullable(out);
  }

  /** Optimises, prints and saves. */
  Run optimize(
      Console console,
      ModelInput.LoadedModel loaded,
      RunRequest request,
      List<InstalledMethod> methods,
      boolean showIterations)
      throws InputException, IOException {
    warnOfIdleDate(console, loaded.isForecast());
    return deliver(
        console, loaded, Solving.optimising(subject(loaded, methods), request), showIterations);
  }

  /** The same for given levels, a plan by group name. */
  Run simulate(Console console, ModelInput.LoadedModel loaded, Map<String, Plan> plans)
      throws InputException, IOException {
    warnOfIdleDate(
        console, loaded.isForecast() || !plans.values().stream().allMatch(Plan::isFixed));
    // Loading plug-ins takes time, and only a forecast has a use for them.
    List<InstalledMethod> methods =
        loaded.isForecast() ? StrategiesPage.load(console).methods() : List.of();
    return deliver(console, loaded, Solving.simulating(subject(loaded, methods), plans), false);
  }

  /** What a run tells the script that asked for it. */
  static int exitCode(Run run) {
    return run.failed().isEmpty() && !run.stoppedEarly() ? ExitCode.DONE : ExitCode.FAILED;
  }

  private void warnOfIdleDate(Console console, boolean matters) {
    if (date != null && !matters) {
      console.warn(
          "--date changes nothing, as neither demand nor levels change by date. For that, fit the model with --demand forecast.");
    }
  }

  private Solving.Subject subject(ModelInput.LoadedModel loaded, List<InstalledMethod> methods) {
    return new Solving.Subject(
        loaded.model(),
        loaded.groups(),
        work.toRunOptions(methods).withDate(Optional.ofNullable(date)),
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

  private Run deliver(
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
    var heldOut = new HeldOutSummary(run, "", Console.LOCALE);
    if (!format.isPage()) {
      heldOut.lead(Console.MEDIUM).forEach(console::note);
    }
    heldOut.warning(Console.MEDIUM).ifPresent(console::warn);
    List<String> shortfalls = new TargetNotices(run, Console.MEDIUM).warnings();
    if (!shortfalls.isEmpty()) {
      console.warn(summary.targets() + " " + String.join(" ", shortfalls));
    }
    var points = new MustOrderNotices(run, Console.LOCALE);
    points.warnings().forEach(console::warn);
    if (!format.isPage()) {
      points.explanations(Console.MEDIUM).forEach(console::note);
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
    return run;
  }
}
