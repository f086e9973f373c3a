package org.canorder.ui.runs.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.canorder.analysis.Recall;
import org.canorder.analysis.Remember;
import org.canorder.analysis.TableFile;
import org.canorder.analysis.WeeklyRoutine;
import org.canorder.core.input.InputException;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.plugins.StrategyRegistry;
import org.canorder.tables.TableKind;
import org.canorder.ui.files.FileFollower;
import org.canorder.ui.files.ModelRuns;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.runs.jobs.Progress.State;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;

/**
 * The weekly routine on a saved model. Only once all of it has worked are the model and the run
 * saved.
 */
public final class WeeklyJob extends AnalysisJob {
  private final FileFollower modelFile;
  private final WeeklyRoutine.Week week;
  private final Optional<TableFile> stockColumns;
  private final AtomicReference<Result> result = new AtomicReference<>();

  /**
   * What is opened at the end.
   *
   * @param run the new one
   * @param warnings on the sales and the run
   */
  public record Result(IFile run, List<String> warnings) {}

  /** The stock list's columns are saved with the model, if they were chosen anew. */
  public WeeklyJob(IFile model, WeeklyRoutine.Week week, Optional<TableFile> stockColumns) {
    super("Weekly order", model.getName());
    this.week = week;
    this.stockColumns = stockColumns;
    modelFile = new FileFollower(model, () -> {});
    ended().thenRun(modelFile::close);
  }

  /** Present once it is done, and for as long as its run is there. */
  public Optional<Result> result() {
    return Optional.ofNullable(result.get()).filter(done -> done.run().exists());
  }

  @Override
  UnaryOperator<Progress> work(RunMonitor monitor)
      throws InputException, IOException, CoreException {
    IFile file = modelFile.file();
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    long stamp = file.getLocalTimeStamp();
    monitor.progress(0, "Adding the sales");
    WeeklyRoutine.Result done =
        routine(file).perform(week, lines -> !monitor.isCancelled(), monitor);

    result.set(new Result(save(done.run(), stamp), done.warnings()));
    done.solving().close(done.run().run(), ILog.get()::warn);
    String outcome = done.fit().summary().headline();
    return now -> now.ended(State.DONE, outcome);
  }

  private WeeklyRoutine routine(IFile file) throws InputException, CoreException {
    Model model = WorkspaceFiles.loadModel(file);
    if (stockColumns.isPresent()) {
      Remember.edit(TableKind.STOCK, stockColumns.get(), Recall.itemsOf(model)).accept(model);
    }
    StrategyRegistry installed = StrategyRegistry.load();
    return new WeeklyRoutine(
        model,
        file.getName(),
        ModelRuns.latest(file).map(StoredRun::run),
        installed.strategies(),
        RunOptions.defaults().withOutsideMethods(installed.methods()),
        RunWork.journalsOf(file),
        Locale.getDefault(Locale.Category.FORMAT));
  }

  /** An open editor follows the model's file, as one step that can be undone. */
  private IFile save(StoredRun stored, long stamp)
      throws InputException, IOException, CoreException {
    IFile file = modelFile.file();
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (!file.exists() || file.getLocalTimeStamp() != stamp) {
      throw new InputException(
          file.getName()
              + " was changed or deleted meanwhile, so nothing was saved. Start the weekly order again.");
    }
    ModelFiles.save(stored.inputs(), file.getLocation().toPath());
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    return ModelRuns.save(
        file,
        new StoredRun(stored.inputs(), stored.run(), stored.productVersion(), file.getName()));
  }
}
