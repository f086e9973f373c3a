package org.canorder.ui.runs;

import java.util.List;
import org.canorder.model.inventory.Model;
import org.canorder.ui.Background;
import org.canorder.ui.Messages;
import org.canorder.ui.files.ChosenModel;
import org.canorder.ui.runs.dialogs.RunnableModel;
import org.canorder.ui.runs.jobs.AnalysisJob;
import org.canorder.ui.runs.jobs.AnalysisQueue;
import org.canorder.ui.runs.views.ProgressView;
import org.canorder.ui.runs.views.ResultOpener;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Takes the chosen model as it is on the screen, asks what to run, and queues that. */
abstract class AnalysisHandler extends AbstractHandler {

  private final String title;
  private boolean preparing;

  AnalysisHandler(String title) {
    this.title = title;
  }

  /** The jobs that the analyst wants; none if they changed their mind. */
  abstract List<? extends AnalysisJob> ask(Shell shell, ChosenModel chosen, RunnableModel runnable);

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    // A large model takes a moment, in which a second click must not bring a second dialog.
    if (!preparing) {
      ChosenModel.of(window.getActivePage(), title).ifPresent(chosen -> prepare(window, chosen));
    }
    return null;
  }

  private void prepare(IWorkbenchWindow window, ChosenModel chosen) {
    Shell shell = window.getShell();
    Background.Task<Model> loader = chosen.loader();
    preparing = true;
    Background.run(
        shell,
        "Checking " + chosen.file().getName(),
        monitor -> RunnableModel.of(chosen.file(), loader.run(monitor)),
        runnable -> {
          preparing = false;
          List<? extends AnalysisJob> jobs = ask(shell, chosen, runnable);
          if (!jobs.isEmpty()) {
            start(window, jobs);
          }
        },
        faults -> {
          preparing = false;
          Messages.error(shell, title, refusal(faults.lines().toList()));
        });
  }

  private static String refusal(List<String> faults) {
    return "The model cannot be run until this is mended. The Problems view leads to each fault.\n\n"
        + Messages.firstOf(faults);
  }

  private static void start(IWorkbenchWindow window, List<? extends AnalysisJob> jobs) {
    IWorkbench workbench = window.getWorkbench();
    Display display = workbench.getDisplay();
    workbench.addWorkbenchListener(ShutdownGuard.INSTANCE);
    var attention = new Attention(window.getActivePage());
    AnalysisQueue.INSTANCE
        .submit(jobs)
        .thenRunAsync(
            () -> {
              boolean awaited = attention.end();
              if (ShutdownGuard.INSTANCE.isWaiting() || workbench.isClosing()) {
                return;
              }
              if (awaited) {
                ResultOpener.open(window.getActivePage(), jobs);
              } else {
                ResultOpener.announce(window.getActivePage(), jobs);
              }
            },
            display::asyncExec);
    try {
      IWorkbenchPage page = window.getActivePage();
      ((ProgressView) page.showView(ProgressView.ID, null, IWorkbenchPage.VIEW_VISIBLE))
          .select(List.of());
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
