package org.canorder.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;

/** Starts Analysis > Report for the runs of an editor. */
public final class ReportButton {
  private ReportButton() {}

  /** Adds the button. */
  public static Button create(Composite parent, IEditorPart editor) {
    var button = new Button(parent, SWT.PUSH);
    button.setText("Report…");
    button.setImage(Icons.REPORT.image());
    button.setToolTipText("Write a report to hand on, as a web page or for Excel");
    button.addListener(SWT.Selection, event -> report(editor));
    return button;
  }

  private static void report(IEditorPart editor) {
    editor.getSite().getPage().activate(editor);
    CommandStarter.execute(editor.getSite(), CommandIds.REPORT);
  }
}
