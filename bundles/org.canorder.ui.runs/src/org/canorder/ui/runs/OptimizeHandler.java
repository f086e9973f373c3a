package org.canorder.ui.runs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.ui.files.ChosenModel;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.runs.dialogs.RunDialog;
import org.canorder.ui.runs.dialogs.RunnableModel;
import org.canorder.ui.runs.jobs.AnalysisJob;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;

/** The command that runs one or several strategies. */
public final class OptimizeHandler extends AnalysisHandler {
  /** Made by the platform. */
  public OptimizeHandler() {
    super(RunDialog.TITLE);
  }

  @Override
  List<? extends AnalysisJob> ask(Shell shell, ChosenModel chosen, RunnableModel runnable) {
    Optional<IEditorPart> unsaved = chosen.editor().filter(IEditorPart::isDirty);
    var dialog = new RunDialog(shell, runnable, newestRuns(chosen.file()), unsaved.isPresent());
    List<? extends AnalysisJob> jobs = dialog.ask();
    if (dialog.wantsSaving()) {
      unsaved.ifPresent(editor -> editor.getSite().getPage().saveEditor(editor, false));
    }
    return jobs;
  }

  private static List<IFile> newestRuns(IFile model) {
    try {
      return WorkspaceFiles.filesIn(model.getProject(), RunFiles.EXTENSION).stream()
          .sorted(Comparator.comparingLong(IFile::getLocalTimeStamp).reversed())
          .toList();
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
      return List.of();
    }
  }
}
