package org.canorder.ui.runs.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.model.Abridgement;
import org.canorder.model.ProductVersion;
import org.canorder.model.RunJournal;
import org.canorder.model.RunKey;
import org.canorder.model.StoredRun;
import org.canorder.model.inventory.Model;
import org.canorder.optimizer.run.KeepingMonitor;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.report.Numbers;
import org.canorder.ui.FileFollower;
import org.canorder.ui.ModelRuns;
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
    RunRequest current = Strategies.asInstalledNow(request);
    RunJournal journal = journal(current);
    List<GroupRun.Solved> finished = journal.finished();
    var keeping =
        new KeepingMonitor(
            monitor,
            journal::keep,
            failure ->
                ILog.get().warn("Finished groups cannot be kept in " + journal.folder(), failure));
    Run run = Abridgement.of(new Runner(options, keeping).resume(groups, current, finished));
    if (run.solved().isEmpty()) {
      return now -> now.ended(State.FAILED, run.failed().get(0).reason());
    }
    IFile file = modelFile.file();
    saved.accept(
        ModelRuns.save(file, new StoredRun(model, run, ProductVersion.current(), file.getName())));
    if (!run.stoppedEarly()) {
      discard(journal);
    }
    boolean canGoOn = run.stoppedEarly() && groups.size() > 1 && keeping.hasKeptAll();
    String outcome = (canGoOn ? "Run it again to go on. " : "") + outcome(run, finished.size());
    return now -> now.ended(run.stoppedEarly() ? State.STOPPED : State.DONE, outcome);
  }

  /** In the project's own metadata, where it is out of sight and goes with the project. */
  private RunJournal journal(RunRequest current) throws InputException {
    IFile file = modelFile.file();
    IPath folder =
        file.getProject()
            .getWorkingLocation(FrameworkUtil.getBundle(RunJob.class).getSymbolicName());
    if (folder == null) {
      throw new InputException(
          "The project of " + file.getName() + " has been closed or deleted. Run it again.");
    }
    var key =
        new RunKey(
            current.method(),
            options.seed(),
            options.effort(),
            options.checkYears(),
            current.from(),
            ProductVersion.current());
    return RunJournal.beside(folder.toPath().resolve(file.getName()), key, model, groups);
  }

  private static void discard(RunJournal journal) {
    try {
      journal.discard();
    } catch (IOException e) {
      ILog.get().warn(journal.folder() + " is no longer needed, but cannot be removed", e);
    }
  }

  private static String outcome(Run run, int takenOver) {
    var numbers = new Numbers(Locale.getDefault(Locale.Category.FORMAT));
    int missed = run.count(Verdict.MISSED);
    int failed = run.failed().size();
    return numbers.money(run.cost().mean())
        + " a year"
        + (missed > 0 ? ", " + numbers.count(missed, "target") + " missed" : "")
        + (failed > 0 ? ", without " + numbers.count(failed, "group") : "")
        + (takenOver > 0 ? ", " + numbers.count(takenOver, "group") + " from the last try" : "");
  }
}
