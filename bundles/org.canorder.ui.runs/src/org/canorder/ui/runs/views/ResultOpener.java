package org.canorder.ui.runs.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.canorder.ui.CommandIds;
import org.canorder.ui.CommandStarter;
import org.canorder.ui.Icons;
import org.canorder.ui.Messages;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.runs.jobs.AnalysisJob;
import org.canorder.ui.runs.jobs.Progress.State;
import org.canorder.ui.runs.jobs.RollingJob;
import org.canorder.ui.runs.jobs.RunJob;
import org.canorder.ui.runs.jobs.SweepJob;
import org.canorder.ui.runs.jobs.WeeklyJob;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;

/** Opens what jobs have come to. */
public final class ResultOpener {
  private ResultOpener() {}

  /**
   * Opens the result of each job, but the comparison of several runs, and says why any job failed.
   */
  public static void open(IWorkbenchPage page, List<? extends AnalysisJob> jobs) {
    List<RunJob> runs =
        jobs.stream()
            .filter(job -> job instanceof RunJob run && run.file().isPresent())
            .map(RunJob.class::cast)
            .toList();
    try {
      if (runs.size() > 1) {
        compare(page, runs);
      } else {
        runs.forEach(run -> run.file().ifPresent(file -> WorkspaceFiles.open(page, file)));
      }
      for (AnalysisJob job : jobs) {
        if (job instanceof SweepJob sweep && sweep.result().isPresent()) {
          page.openEditor(new JobInput(sweep, "Sensitivity", Icons.SWEEP), SweepEditor.ID);
        } else if (job instanceof RollingJob rolling && rolling.result().isPresent()) {
          page.openEditor(
              new JobInput(rolling, "Rolling backtest", Icons.ROLLING), RollingEditor.ID);
        } else if (job instanceof WeeklyJob weekly && weekly.result().isPresent()) {
          openOrder(page, weekly.result().get());
        }
      }
    } catch (PartInitException e) {
      StatusManager.getManager()
          .handle(Status.error("The result could not be opened.", e), StatusManager.SHOW);
    }
    List<String> failures =
        jobs.stream()
            .filter(job -> job.progress().state() == State.FAILED)
            .map(
                job ->
                    job.getName()
                        + " failed. "
                        + Messages.firstOf(job.progress().note().lines().toList()))
            .toList();
    if (!failures.isEmpty()) {
      Messages.error(
          page.getWorkbenchWindow().getShell(), "No Result", String.join("\n\n", failures));
    }
  }

  /** Says in the status line that jobs have ended, and leaves the focus where it is. */
  public static void announce(IWorkbenchPage page, List<? extends AnalysisJob> jobs) {
    String names =
        jobs.stream()
            .map(
                job ->
                    job.getName()
                        + (job.progress().state() == State.FAILED ? " failed" : " has ended"))
            .collect(Collectors.joining("; "));
    Optional.ofNullable(page.getActivePart())
        .map(IWorkbenchPart::getSite)
        .flatMap(ResultOpener::barsOf)
        .ifPresent(
            bars ->
                bars.getStatusLineManager()
                    .setMessage(names + ". Double-click under Run Progress to open a result."));
  }

  private static Optional<IActionBars> barsOf(IWorkbenchPartSite site) {
    if (site instanceof IEditorSite editor) {
      return Optional.of(editor.getActionBars());
    }
    return site instanceof IViewSite view ? Optional.of(view.getActionBars()) : Optional.empty();
  }

  private static void openOrder(IWorkbenchPage page, WeeklyJob.Result result)
      throws PartInitException {
    if (IDE.openEditor(page, result.run()) instanceof FormEditor editor) {
      editor.setActivePage(CommandIds.ORDER_PAGE);
    }
    List<String> warnings = result.warnings();
    if (!warnings.isEmpty()) {
      Messages.tell(
          page.getWorkbenchWindow().getShell(), "Before You Order", Messages.firstOf(warnings));
    }
  }

  private static void compare(IWorkbenchPage page, List<RunJob> runs) throws PartInitException {
    ProgressView view = (ProgressView) page.showView(ProgressView.ID);
    view.select(runs);
    // A minimised view does not pass its selection on.
    CommandStarter.execute(
        view.getSite(),
        CommandIds.COMPARE,
        runs.stream().flatMap(run -> run.file().stream()).toList());
  }
}
