package org.canorder.ui.runs;

import java.util.List;
import org.canorder.ui.files.ChosenModel;
import org.canorder.ui.runs.dialogs.RollingDialog;
import org.canorder.ui.runs.dialogs.RunnableModel;
import org.canorder.ui.runs.jobs.AnalysisJob;
import org.eclipse.swt.widgets.Shell;

/** The command that replays the whole method on real sales. */
public final class RollingHandler extends AnalysisHandler {
  /** Made by the platform. */
  public RollingHandler() {
    super(RollingDialog.TITLE);
  }

  @Override
  List<? extends AnalysisJob> ask(Shell shell, ChosenModel chosen, RunnableModel runnable) {
    return new RollingDialog(shell, runnable).ask();
  }
}
