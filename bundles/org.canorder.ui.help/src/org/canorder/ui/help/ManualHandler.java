package org.canorder.ui.help;

import java.util.Optional;
import org.canorder.ui.Background;
import org.canorder.ui.CommandIds;
import org.canorder.ui.help.content.Manual;
import org.canorder.ui.help.content.Place;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the manual where the reader left it, or at the tutorial. */
public final class ManualHandler extends AbstractHandler {
  private static final Place TUTORIAL = new Place("docs/tutorial.md", "");

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    boolean tutorial = CommandIds.TUTORIAL.equals(event.getCommand().getId());
    Shell workbench = HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell();
    Background.run(
        workbench,
        "Open the Manual",
        monitor -> Manual.load(),
        manual ->
            ManualWindow.show(
                manual,
                tutorial ? Optional.of(TUTORIAL) : Optional.empty(),
                tutorial ? Optional.of(workbench) : Optional.empty()));
    return null;
  }
}
