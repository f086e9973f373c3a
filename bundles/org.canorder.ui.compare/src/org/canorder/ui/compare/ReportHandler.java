package org.canorder.ui.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canorder.analysis.Reporting;
import org.canorder.core.input.InputException;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.ui.JobMonitor;
import org.canorder.ui.files.SavedFiles;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Writes a report on the runs that the user is looking at, and offers to open it. */
public final class ReportHandler extends AbstractHandler {

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Shell shell = window.getShell();
    List<IFile> offered;
    List<IFile> selected = selected(window.getActivePage());
    try {
      offered =
          Stream.concat(selected.stream(), CompareHandler.offered(window.getActivePage()).stream())
              .distinct()
              .toList();
    } catch (CoreException e) {
      throw new ExecutionException("The runs could not be listed", e);
    }
    if (offered.isEmpty()) {
      MessageDialog.openInformation(
          shell,
          ReportDialog.TITLE,
          "A report needs a run, and there is none yet. Open a model and choose Analysis > Run Strategies.");
    } else {
      new ReportDialog(shell, offered, offered.size() == 1 ? offered : selected)
          .ask()
          .ifPresent(
              request ->
                  SavedFiles.write(shell, ReportDialog.TITLE, monitor -> write(request, monitor)));
    }
    return null;
  }

  private static List<IFile> selected(IWorkbenchPage page) {
    List<IFile> runs = WorkspaceFiles.selected(page, RunFiles.EXTENSION);
    return runs.isEmpty() && page.getActiveEditor() instanceof ComparisonEditor comparison
        ? comparison.referenceFirst()
        : runs;
  }

  private static Path write(ReportDialog.Request request, IProgressMonitor monitor)
      throws InputException, IOException, CoreException {
    SubMonitor progress = SubMonitor.convert(monitor, 1);

    List<StoredRun> runs = new ArrayList<>();
    for (IFile file : request.runs()) {
      progress.checkCanceled();
      runs.add(ComparedRuns.withLevels(file));
    }
    List<String> names = new RunNames(request.runs()).of(request.runs());
    var writing = new JobMonitor(progress.split(1), "Writing the report");
    new Reporting(
            names, runs, RunOptions.defaults().threads(), Locale.getDefault(Locale.Category.FORMAT))
        .write(
            request.file(),
            share -> {
              progress.checkCanceled();
              writing.progress(share, "");
            });
    return request.file();
  }
}
