package org.canorder.workbench.projects;

import java.nio.file.Path;
import org.canorder.ui.files.FileDialogs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for files anywhere on disk, and opens them. */
public final class OpenFileHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText("Open File");
    dialog.setFilterNames(new String[] {"Models, runs and item tables", "All files"});
    dialog.setFilterExtensions(new String[] {"*.inventory;*.run;*.csv;*.xlsx;*.xlsm;*.xls", "*"});
    if (FileDialogs.open(dialog).isPresent()) {
      for (String name : dialog.getFileNames()) {
        OutsideFiles.open(window.getActivePage(), Path.of(dialog.getFilterPath()).resolve(name));
      }
    }
    return null;
  }
}
