package org.canorder.ui.runs.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.canorder.analysis.Solving;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Run;
import org.canorder.model.inventory.Model;
import org.canorder.model.runfiles.RunJournal;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.report.Numbers;
import org.canorder.ui.files.FileFollower;
import org.canorder.ui.files.ModelRuns;
import org.canorder.ui.runs.jobs.Progress.State;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.FrameworkUtil;

/**
 * What a run's job does. After a stop or a crash, the same run goes on from the groups that were
 * finished.
 *
 * @param modelFile which may be renamed meanwhile
 * @param model a copy that nobody changes
 * @param groups of that model
 * @param request as the dialog made it
 * @param options of the run
 */
record RunWork(
    FileFollower modelFile,
    Model model,
    List<Group> groups,
    RunRequest request,
    RunOptions options) {
  /** Runs and saves, and gives the progress at the end. */
  UnaryOperator<Progress> run(RunMonitor monitor, Consumer<IFile> saved)
      throws InputException, IOException, CoreException {
    var subject =
        new Solving.Subject(
            model, groups, Strategies.withInstalledMethods(options), journalsOf(modelFile.file()));
    Solving solving = Solving.optimising(subject, Strategies.asInstalledNow(request));
    StoredRun stored = solving.run(monitor, ILog.get()::warn, () -> modelFile.file().getName());
    Run run = stored.run();
    if (run.solved().isEmpty()) {
      return now -> now.ended(State.FAILED, run.failed().get(0).reason());
    }
    saved.accept(ModelRuns.save(modelFile.file(), stored));
    boolean canGoOn = solving.close(run, ILog.get()::warn);
    String outcome =
        (canGoOn ? "Run it again to go on. " : "") + outcome(run, solving.finishedBefore());
    return now -> now.ended(run.stoppedEarly() ? State.STOPPED : State.DONE, outcome);
  }

  /**
   * Journals lie in the project's own metadata, where they are out of sight and go with the
   * project.
   */
  static Solving.Journals journalsOf(IFile file) throws InputException {
    IPath folder =
        file.getProject()
            .getWorkingLocation(FrameworkUtil.getBundle(RunJob.class).getSymbolicName());
    if (folder == null) {
      throw new InputException(
          "The project of " + file.getName() + " has been closed or deleted. Run it again.");
    }
    Path place = folder.toPath().resolve(file.getName());
    return (key, inputs, chosen) -> RunJournal.beside(place, key, inputs, chosen);
  }

  private static String outcome(Run run, int takenOver) {
    Numbers numbers = Numbers.forRun(run, Locale.getDefault(Locale.Category.FORMAT));
    int missed = run.count(Verdict.MISSED);
    int unjudged = run.count(Verdict.UNJUDGED);
    int failed = run.failed().size();
    return numbers.cost(run.cost().mean())
        + " a year"
        + (missed > 0 ? ", " + numbers.count(missed, "target") + " missed" : "")
        + (unjudged > 0 ? ", too little evidence on " + numbers.count(unjudged, "target") : "")
        + (failed > 0 ? ", without " + numbers.count(failed, "group") : "")
        + (takenOver > 0 ? ", " + numbers.count(takenOver, "group") + " from the last try" : "");
  }
}
