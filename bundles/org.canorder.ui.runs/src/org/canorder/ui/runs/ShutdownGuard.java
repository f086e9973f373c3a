package org.canorder.ui.runs;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import org.canorder.ui.Messages;
import org.canorder.ui.runs.jobs.AnalysisJob;
import org.canorder.ui.runs.jobs.AnalysisQueue;
import org.canorder.ui.runs.jobs.RunJob;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;

/** Asks before the workbench closes on unfinished work, and then saves the best so far. */
enum ShutdownGuard implements IWorkbenchListener {
  INSTANCE;

  private boolean waiting;

  /** Whether jobs are ending only because the workbench closes, so that nothing should open. */
  boolean isWaiting() {
    return waiting;
  }

  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    List<AnalysisJob> unfinished = AnalysisQueue.INSTANCE.unfinished();
    if (unfinished.isEmpty()) {
      return true;
    }
    Shell shell = workbench.getModalDialogShellProvider().getShell();
    if (!forced && !confirm(shell, unfinished)) {
      return false;
    }
    waiting = true;
    AnalysisQueue.INSTANCE.stopAll();
    try {
      new ProgressMonitorDialog(shell).run(true, false, ShutdownGuard::awaitSaving);
    } catch (InvocationTargetException | InterruptedException e) {
      ILog.get().error("Could not wait for the last run to be saved", e);
    }
    waiting = false;
    return true;
  }

  @Override
  public void postShutdown(IWorkbench workbench) {
    // Everything was saved before.
  }

  private static boolean confirm(Shell shell, List<AnalysisJob> unfinished) {
    AnalysisJob first = unfinished.get(0);
    String message =
        "“%s” on %s has not finished. If you close now, %s.%s"
            .formatted(
                first.getName(),
                first.modelName(),
                first instanceof RunJob
                    ? "it is stopped and its best levels so far are saved as a run"
                    : "it is stopped and its results are lost",
                unfinished.size() > 1 ? " What waits behind it is not started." : "");
    return Messages.ask(shell, "Close Canorder", message, "&Stop and Close", "&Keep Working") == 0;
  }

  private static void awaitSaving(IProgressMonitor monitor) throws InterruptedException {
    monitor.beginTask("Checking and saving the best levels so far", IProgressMonitor.UNKNOWN);
    Job.getJobManager().join(AnalysisJob.class, null);
  }
}
