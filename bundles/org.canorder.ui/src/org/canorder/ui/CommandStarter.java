package org.canorder.ui;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;

/** Starts the commands of other bundles. */
public final class CommandStarter {
  private CommandStarter() {}

  /** Runs a command as its menu item would, or says why it cannot. */
  public static void execute(IWorkbenchPartSite site, String id) {
    try {
      site.getService(IHandlerService.class).executeCommand(id, null);
    } catch (CommandException e) {
      StatusManager.getManager()
          .handle(
              Status.error("That could not be started.", e),
              StatusManager.SHOW | StatusManager.LOG);
    }
  }
}
