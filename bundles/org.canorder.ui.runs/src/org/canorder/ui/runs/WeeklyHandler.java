package org.canorder.ui.runs;

import java.util.List;
import java.util.Optional;
import org.canorder.ui.files.ChosenModel;
import org.canorder.ui.runs.dialogs.RunnableModel;
import org.canorder.ui.runs.dialogs.WeeklyDialog;
import org.canorder.ui.runs.jobs.AnalysisJob;
import org.canorder.ui.runs.jobs.WeeklyJob;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;

/** The command that adds the new sales, sets the levels again, and orders. */
public final class WeeklyHandler extends AnalysisHandler {
  /** Made by the platform. */
  public WeeklyHandler() {
    super(WeeklyDialog.TITLE);
  }

  @Override
  List<? extends AnalysisJob> ask(Shell shell, ChosenModel chosen, RunnableModel runnable) {
    Optional<IEditorPart> unsaved = chosen.editor().filter(IEditorPart::isDirty);
    Optional<WeeklyJob> job = new WeeklyDialog(shell, runnable, unsaved.isPresent()).ask();
    if (job.isPresent() && unsaved.isPresent()) {
      IEditorPart editor = unsaved.get();
      editor.getSite().getPage().saveEditor(editor, false);
      // The job works on the file, and would lose what could not be saved.
      if (editor.isDirty()) {
        job.get().stop();
        return List.of();
      }
    }
    return job.stream().toList();
  }
}
