package org.canorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;
import org.canorder.model.Abridgement;
import org.canorder.model.ModelFiles;
import org.canorder.model.ProductVersion;
import org.canorder.model.RunFiles;
import org.canorder.model.RunJournal;
import org.canorder.model.RunKey;
import org.canorder.model.StoredRun;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.report.run.ResultTable;
import org.canorder.report.run.RunSummary;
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
      description =
          "Show every group's items, also with cost by kind, mean stock, and how each came to be ordered.")
  private boolean details;

  @Mixin private FormatOption format;

  /** What a command asks of the runner. */
  @FunctionalInterface
  private interface Job {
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

  /** Optimises, prints and saves, and gives the exit code. */
  int optimize(
      Console console, ModelInput.Problem problem, RunRequest request, boolean showIterations)
      throws InputException, IOException {
    Keeper keeper = keeper(console, problem, request.method(), request.from());
    List<GroupRun.Solved> finished = keeper.finished(problem.groups().size(), group -> true);
    Run run = run(console, keeper, runner -> runner.resume(problem.groups(), request, finished));
    return deliver(console, problem, run, keeper, showIterations);
  }

  /** The same for given levels, a policy by group name. */
  int simulate(Console console, ModelInput.Problem problem, Map<String, Policy> policies)
      throws InputException, IOException {
    Keeper keeper = keeper(console, problem, Method.GIVEN, Optional.empty());
    List<GroupRun.Solved> finished =
        keeper.finished(
            problem.groups().size(),
            group -> group.policy().equals(policies.get(group.group().name())));
    Run run = run(console, keeper, runner -> runner.simulate(problem.groups(), policies, finished));
    return deliver(console, problem, run, keeper, false);
  }

  private Keeper keeper(
      Console console, ModelInput.Problem problem, Method method, Optional<Run> from) {
    RunOptions options = work.toRunOptions();
    var key =
        new RunKey(
            method,
            options.seed(),
            options.effort(),
            options.checkYears(),
            from,
            ProductVersion.current());
    return new Keeper(
        out == null
            ? RunJournal.inCache(problem.file(), key, problem.model(), problem.groups())
            : RunJournal.beside(out, key, problem.model(), problem.groups()),
        console);
  }

  private Run run(Console console, Keeper keeper, Job job) throws InputException {
    try (ProgressBar progress = new ProgressBar(console)) {
      return Abridgement.of(job.doneBy(new Runner(work.toRunOptions(), keeper.watching(progress))));
    }
  }

  private int deliver(
      Console console, ModelInput.Problem problem, Run run, Keeper keeper, boolean showIterations)
      throws InputException, IOException {
    format.print(
        console,
        () -> RunPage.of(run, details, showIterations),
        () -> ResultTable.of(run),
        () -> RunJson.of(run));
    RunSummary summary = new RunSummary(run, Console.LOCALE);
    summary.failures().forEach(console::error);
    summary.stoppedEarly().ifPresent(console::warn);
    summary.missed().ifPresent(missed -> console.warn(summary.targets() + " " + missed));
    // A run without any levels is not worth the file that it would replace.
    if (out != null && !run.solved().isEmpty()) {
      save(run, problem);
      console.note("Saved " + out + ".");
    }
    keeper.close(run);
    return run.failed().isEmpty() && !run.stoppedEarly() ? ExitCode.DONE : ExitCode.FAILED;
  }

  private void save(Run run, ModelInput.Problem problem) throws InputException, IOException {
    if (TableWriter.canWrite(out)) {
      TableWriter.write(ResultTable.of(run), out);
    } else {
      String modelName = String.valueOf(problem.file().getFileName());
      RunFiles.save(new StoredRun(problem.model(), run, ProductVersion.current(), modelName), out);
    }
  }
}
