package org.canorder.workbench;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Says what Canorder is, which version, and where it keeps the projects. */
public final class AboutHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Version version = FrameworkUtil.getBundle(AboutHandler.class).getVersion();
    String text =
        "Canorder %s.%s.%s\n\n%s\n\nYour projects are in %s.\n\nBuilt on the Eclipse platform, EMF, Nebula NatTable and JFreeChart."
            .formatted(
                version.getMajor(),
                version.getMinor(),
                version.getMicro(),
                WelcomePage.PURPOSE,
                ResourcesPlugin.getWorkspace().getRoot().getLocation().toOSString());
    new MessageDialog(
        HandlerUtil.getActiveShell(event),
        "About Canorder",
        null,
        text,
        MessageDialog.NONE,
        0,
        "Close") {
      @Override
      public Image getImage() {
        return getDefaultImage();
      }
    }.open();
    return null;
  }
}
