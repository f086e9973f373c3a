package org.canorder.ui.runs.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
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
import org.canorder.ui.WorkspaceFiles;
import org.canorder.ui.runs.jobs.Progress.State;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.FrameworkUtil;

/**
 * Runs one strategy on a model, and saves the run beside it. After a stop or a crash, the same run
 * goes on from the groups that were finished.
 */
public final class RunJob extends AnalysisJob {
  private final IFile modelFile;
  private final Model model;
  private final List<Group> groups;
  private final RunRequest request;
  private final RunOptions options;
  private final AtomicReference<IFile> saved = new AtomicReference<>();

  /** The groups are those of the model, which nobody may change from now on. */
  public RunJob(
      IFile modelFile, Model model, List<Group> groups, RunRequest request, RunOptions options) {
    super(
        request.strategy().name() + (request.calibrate() ? ", calibrated" : ""),
        modelFile.getName());
    this.modelFile = modelFile;
    this.model = model;
    this.groups = groups;
    this.request = request;
    this.options = options;
  }

  /** The run's file, once it is saved and for as long as it is there. */
  public Optional<IFile> file() {
    return Optional.ofNullable(saved.get()).filter(IFile::exists);
  }

  /** Commands on selected runs thus work on selected jobs too. */
  @Override
  public <T> T getAdapter(Class<T> adapter) {
    return file()
        .filter(adapter::isInstance)
        .map(adapter::cast)
        .orElseGet(() -> super.getAdapter(adapter));
  }

  @Override
  UnaryOperator<Progress> work(RunMonitor monitor)
      throws InputException, IOException, CoreException {
    RunJournal journal = journal();
    List<GroupRun.Solved> finished = journal.finished();
    var keeping =
        new KeepingMonitor(
            monitor,
            journal::keep,
            failure ->
                ILog.get().warn("Finished groups cannot be kept in " + journal.folder(), failure));
    Run run = Abridgement.of(new Runner(options, keeping).resume(groups, request, finished));
    if (run.solved().isEmpty()) {
      return now -> now.ended(State.FAILED, run.failed().get(0).reason());
    }
    saved.set(
        WorkspaceFiles.saveRun(
            modelFile, new StoredRun(model, run, ProductVersion.current(), modelName())));
    if (!run.stoppedEarly()) {
      discard(journal);
    }
    boolean canGoOn = run.stoppedEarly() && groups.size() > 1 && keeping.hasKeptAll();
    String outcome = (canGoOn ? "Run it again to go on. " : "") + outcome(run, finished.size());
    return now -> now.ended(run.stoppedEarly() ? State.STOPPED : State.DONE, outcome);
  }

  /** In the project's own metadata, where it is out of sight and goes with the project. */
  private RunJournal journal() throws InputException {
    IPath folder =
        modelFile
            .getProject()
            .getWorkingLocation(FrameworkUtil.getBundle(RunJob.class).getSymbolicName());
    if (folder == null) {
      throw new InputException(
          "The project of " + modelName() + " has been renamed or deleted. Run it again.");
    }
    var key =
        new RunKey(
            request.method(),
            options.seed(),
            options.effort(),
            options.checkYears(),
            request.from(),
            ProductVersion.current());
    return RunJournal.beside(folder.toPath().resolve(modelName()), key, model, groups);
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
