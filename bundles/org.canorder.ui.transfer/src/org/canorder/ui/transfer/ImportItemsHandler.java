package org.canorder.ui.transfer;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** The command that opens the import wizard, on a file if its parameter names one. */
public final class ImportItemsHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    String table = Objects.toString(event.getParameter("file"), "");
    var dialog =
        new WizardDialog(window.getShell(), new ImportWizard(window.getActivePage(), table));
    dialog.setHelpAvailable(false);
    dialog.open();
    return null;
  }
}
