package org.canorder.ui.runs;

import java.util.List;
import org.canorder.ui.files.ChosenModel;
import org.canorder.ui.runs.dialogs.RunnableModel;
import org.canorder.ui.runs.dialogs.SweepDialog;
import org.canorder.ui.runs.jobs.AnalysisJob;
import org.eclipse.swt.widgets.Shell;

/** The command that varies one input. */
public final class SweepHandler extends AnalysisHandler {
  /** Made by the platform. */
  public SweepHandler() {
    super(SweepDialog.TITLE);
  }

  @Override
  List<? extends AnalysisJob> ask(Shell shell, ChosenModel chosen, RunnableModel runnable) {
    return new SweepDialog(shell, runnable).ask();
  }
}
