package org.canorder.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.plugins.Plugins;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench on the user's workspace, or says in one sentence why it cannot. */
public final class Application implements IApplication {
  static final String NAME = "Canorder";
  private static final Integer FAILED = 1;

  @Override
  public Object start(IApplicationContext context) {
    Optional<Display> display = openDisplay();
    try {
      return display.isPresent() ? run(display.get()) : FAILED;
    } finally {
      display.ifPresent(Display::dispose);
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }

  private static Optional<Display> openDisplay() {
    String lack;
    try {
      Display.setAppName(NAME);
      return Optional.of(new Display());
    } catch (SWTError e) {
      lack = "a display, and cannot open one";
    } catch (LinkageError e) {
      lack = "GTK 3 (on Debian, the package libgtk-3-0), and cannot load it";
    }
    System.err.println(
        "The workbench needs " + lack + "; 'canorder --help' lists what works without it.");
    return Optional.empty();
  }

  private static Integer run(Display display) {
    ResourceLocator.imageDescriptorFromBundle(Application.class, "icons/canorder.svg")
        .ifPresent(icon -> Window.setDefaultImage(icon.createImage()));
    Optional<String> refusal = WorkspaceFolder.claim();
    if (refusal.isPresent()) {
      System.err.println(refusal.get());
      MessageDialog.openInformation(null, NAME, refusal.get());
      return FAILED;
    }
    try {
      // The framework remembers plug-ins, also those that the command line has since removed.
      Plugins.refresh();
    } catch (IOException e) {
      ILog.get().warn(e.getMessage());
    }
    Appearance.applyToNativeWidgets();
    int code = PlatformUI.createAndRunWorkbench(display, new Advisor(filesToOpen()));
    return switch (code) {
      case PlatformUI.RETURN_OK -> EXIT_OK;
      case PlatformUI.RETURN_RESTART -> EXIT_RESTART;
      default -> FAILED;
    };
  }

  /** The launcher names them by absolute paths; a test harness passes options instead. */
  private static List<Path> filesToOpen() {
    List<Path> arguments = Stream.of(Platform.getApplicationArgs()).map(Path::of).toList();
    return arguments.stream().allMatch(Path::isAbsolute) ? arguments : List.of();
  }
}
