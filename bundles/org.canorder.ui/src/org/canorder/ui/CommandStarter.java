package org.canorder.ui;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;

/** Starts the commands of other bundles. */
public final class CommandStarter {
  private CommandStarter() {}

  /** Runs a command as its menu item would, or says why it cannot. */
  public static void execute(IWorkbenchPartSite site, String id) {
    execute(site, id, List.of());
  }

  /** The same on some files, for a handler that asks for the {@link #files}. */
  public static void execute(IWorkbenchPartSite site, String id, List<IFile> files) {
    var trigger = new Event();
    trigger.data = files.toArray(IFile[]::new);
    try {
      site.getService(IHandlerService.class).executeCommand(id, trigger);
    } catch (CommandException e) {
      StatusManager.getManager()
          .handle(
              Status.error("That could not be started.", e),
              StatusManager.SHOW | StatusManager.LOG);
    }
  }

  /** The files that a command was started on; none if it is to go by the selection. */
  public static List<IFile> files(ExecutionEvent event) {
    return event.getTrigger() instanceof Event trigger && trigger.data instanceof IFile[] files
        ? List.of(files)
        : List.of();
  }
}
