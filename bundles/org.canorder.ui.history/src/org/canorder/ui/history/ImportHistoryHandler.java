package org.canorder.ui.history;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** The command that opens the wizard. */
public final class ImportHistoryHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    var wizard = new HistoryWizard(window.getActivePage());
    var dialog = new WizardDialog(window.getShell(), wizard);
    dialog.addPageChangingListener(wizard);
    dialog.setHelpAvailable(false);
    // The tutorial stays readable beside it.
    dialog.setShellStyle(dialog.getShellStyle() & ~SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL);
    dialog.open();
    return null;
  }
}
