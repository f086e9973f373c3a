package org.canorder.ui.results;

import org.canorder.core.run.Run;
import org.canorder.report.run.PlanTable;
import org.canorder.report.run.ResultTable;
import org.canorder.ui.Background;
import org.canorder.ui.Icons;
import org.canorder.ui.Messages;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.tables.TableExport;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Saves a run's levels and their check as a table, to a file of the user's choice. */
final class PolicyExport extends ControlContribution {
  private static final String TITLE = "Export Levels";

  private final RunEditor editor;

  PolicyExport(RunEditor editor) {
    super(PolicyExport.class.getName());
    this.editor = editor;
  }

  @Override
  protected Control createControl(Composite parent) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(TITLE + "…");
    button.setImage(Icons.EXPORT.image());
    button.setToolTipText("Save the levels, costs and service of all groups for Excel, or as CSV");
    button.addListener(SWT.Selection, event -> pressed());
    return button;
  }

  private void pressed() {
    Shell shell = editor.getSite().getShell();
    if (editor.shown().filter(shown -> !shown.run().solved().isEmpty()).isEmpty()) {
      MessageDialog.openInformation(shell, TITLE, "There are no levels to export.");
      return;
    }
    Background.Task<Run> run = editor.runOnScreen();
    String name = WorkspaceFiles.nameOf(editor.file());
    int answer =
        PlanTable.isWorthShowing(editor.shown().orElseThrow().run())
            ? Messages.ask(
                shell,
                TITLE,
                "These levels change from week to week. Export the plan, with a row for each item and week, or only the first week's levels, with their costs and service?",
                "&Plan",
                "&First Week",
                IDialogConstants.CANCEL_LABEL)
            : 1;
    if (answer == 0) {
      TableExport.run(shell, TITLE, name + " plan", monitor -> PlanTable.of(run.run(monitor)));
    } else if (answer == 1) {
      TableExport.run(shell, TITLE, name, monitor -> ResultTable.of(run.run(monitor)));
    }
  }
}
