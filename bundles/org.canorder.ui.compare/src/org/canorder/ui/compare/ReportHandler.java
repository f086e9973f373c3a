package org.canorder.ui.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.documents.Report;
import org.canorder.documents.ReportedRuns;
import org.canorder.model.RunFiles;
import org.canorder.model.StoredRun;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.ui.Background;
import org.canorder.ui.JobMonitor;
import org.canorder.ui.Messages;
import org.canorder.ui.WorkspaceFiles;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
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
                  Background.run(
                      shell,
                      "Writing " + request.file().getFileName(),
                      monitor -> write(request, monitor),
                      file -> offerToOpen(shell, file)));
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
    Report.write(
        ReportedRuns.of(names, runs, RunOptions.defaults().threads()),
        request.file(),
        Locale.getDefault(Locale.Category.FORMAT),
        share -> {
          progress.checkCanceled();
          writing.progress(share, "");
        });
    for (IFile inProject :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(request.file().toUri())) {
      inProject.refreshLocal(IResource.DEPTH_ZERO, null);
    }
    return request.file();
  }

  private static void offerToOpen(Shell shell, Path file) {
    int answer =
        Messages.ask(
            shell,
            ReportDialog.TITLE,
            "The report is saved as " + file + ". Open it?",
            "&Open",
            "&Not Now");
    if (answer == 0 && !Program.launch(file.toString())) {
      MessageDialog.openInformation(
          shell,
          ReportDialog.TITLE,
          "This computer names no program for such a file. Open it from your browser or your spreadsheet.");
    }
  }
}
