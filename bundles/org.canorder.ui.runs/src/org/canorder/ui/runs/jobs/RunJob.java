package org.canorder.ui.runs.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.canorder.core.Group;
import org.canorder.core.InputException;
import org.canorder.core.result.Run;
import org.canorder.core.result.Verdict;
import org.canorder.model.StoredRun;
import org.canorder.model.inventory.Model;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.report.Numbers;
import org.canorder.ui.WorkspaceFiles;
import org.canorder.ui.runs.jobs.Progress.State;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Runs one strategy on a model, and saves the run beside it. */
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
    Run run = new Runner(options, monitor).optimize(groups, request);
    if (run.solved().isEmpty()) {
      return now -> now.ended(State.FAILED, run.failed().get(0).reason());
    }
    saved.set(WorkspaceFiles.saveRun(modelFile, new StoredRun(model, run, version(), modelName())));
    String outcome = outcome(run);
    return now -> now.ended(run.stoppedEarly() ? State.STOPPED : State.DONE, outcome);
  }

  private static String outcome(Run run) {
    var numbers = new Numbers(Locale.getDefault(Locale.Category.FORMAT));
    int missed = run.count(Verdict.MISSED);
    int failed = run.failed().size();
    return numbers.money(run.cost().mean())
        + " a year"
        + (missed > 0 ? ", " + numbers.count(missed, "target") + " missed" : "")
        + (failed > 0 ? ", without " + numbers.count(failed, "group") : "");
  }

  private static String version() {
    Version version = FrameworkUtil.getBundle(RunJob.class).getVersion();
    return new Version(version.getMajor(), version.getMinor(), version.getMicro()).toString();
  }
}
