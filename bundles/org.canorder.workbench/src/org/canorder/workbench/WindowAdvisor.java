package org.canorder.workbench;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The size and trimmings of the window. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final int WIDTH = 1600;
  private static final int HEIGHT = 1000;

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
    window.setTitle(Application.NAME);
    window.setShowCoolBar(true);
    window.setShowPerspectiveBar(false);
    window.setShowStatusLine(true);
    window.setShowProgressIndicator(true);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new MenuBar(configurer);
  }
}
