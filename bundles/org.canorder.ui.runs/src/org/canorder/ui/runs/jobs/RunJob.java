package org.canorder.ui.runs.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.ui.files.FileFollower;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;

/** Runs one strategy on a model, and saves the run beside it. */
public final class RunJob extends AnalysisJob {
  private final AtomicReference<RunWork> work = new AtomicReference<>();
  private final AtomicReference<IFile> saved = new AtomicReference<>();

  /** The groups are those of the model, which nobody may change from now on. */
  public RunJob(
      IFile modelFile, Model model, List<Group> groups, RunRequest request, RunOptions options) {
    super(
        request.strategy().name() + (request.calibrate() ? ", calibrated" : ""),
        modelFile.getName());
    var followed = new FileFollower(modelFile, () -> {});
    work.set(new RunWork(followed, model, groups, request, options));
    // The job stays on the list, where it must not hold on to a large model or a plug-in's code.
    ended()
        .thenRun(
            () -> {
              followed.close();
              work.set(null);
            });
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
    return work.get().run(monitor, saved::set);
  }
}
