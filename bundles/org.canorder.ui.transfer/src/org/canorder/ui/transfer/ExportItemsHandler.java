package org.canorder.ui.transfer;

import java.nio.file.Path;
import org.canorder.model.inventory.Model;
import org.canorder.tables.items.ItemTables;
import org.canorder.ui.Background;
import org.canorder.ui.files.ChosenModel;
import org.canorder.ui.files.SavedFiles;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.tables.TableExport;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** The command that writes a model's items, unsaved edits included, as a table. */
public final class ExportItemsHandler extends AbstractHandler {
  private static final String TITLE = "Export Items";

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    ChosenModel.of(window.getActivePage(), TITLE)
        .ifPresent(
            chosen -> {
              Background.Task<Model> loader = chosen.loader();
              Shell shell = window.getShell();
              TableExport.ask(shell, TITLE, WorkspaceFiles.nameOf(chosen.file()))
                  .ifPresent(file -> export(shell, loader, file));
            });
    return null;
  }

  private static void export(Shell shell, Background.Task<Model> loader, Path file) {
    SavedFiles.writeWithRemarks(
        shell,
        TITLE,
        monitor -> {
          Model model = loader.run(monitor);
          ItemTables.write(model, file);
          return new SavedFiles.Saved(file, ItemTables.omissions(model));
        });
  }
}
