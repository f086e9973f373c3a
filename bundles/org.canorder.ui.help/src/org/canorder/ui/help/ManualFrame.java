package org.canorder.ui.help;

import java.util.Optional;
import org.canorder.ui.Pages;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The manual's shell, whose side gives way to a button while it is narrow. */
final class ManualFrame {
  private static final int WIDE = 1060;
  private static final int NARROW = 400;
  private static final int HEIGHT = 860;
  private static final int LEAST_SIZE = 360;
  private static final int SIDE_WIDTH = 230;

  private final Shell shell;
  private final Composite bar;
  private final Button pages;
  private final Composite side;

  /** With a window to accompany, it starts narrow, beside that, and stays above it. */
  ManualFrame(Optional<Shell> accompanied) {
    shell =
        accompanied
            .map(parent -> new Shell(parent, SWT.SHELL_TRIM))
            .orElseGet(() -> new Shell(Display.getCurrent(), SWT.SHELL_TRIM));
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);
    bar = new Composite(shell, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(bar);
    GridLayoutFactory.fillDefaults().margins(Pages.MARGIN / 2, Pages.MARGIN / 4).applyTo(bar);
    pages = new Button(bar, SWT.TOGGLE);
    pages.setText("&Pages and Search");
    pages.addListener(SWT.Selection, event -> arrange());
    side = new Composite(shell, SWT.NONE);
    GridDataFactory.fillDefaults().hint(SIDE_WIDTH, SWT.DEFAULT).applyTo(side);

    shell.setImages(Window.getDefaultImages());
    shell.setMinimumSize(LEAST_SIZE, LEAST_SIZE);
    Rectangle screen = accompanied.orElse(shell).getMonitor().getClientArea();
    int width = accompanied.isPresent() ? NARROW : WIDE;
    shell.setBounds(
        screen.intersection(
            new Rectangle(screen.x + screen.width - width, screen.y, width, HEIGHT)));
    accompanied.ifPresent(parent -> WindowPlacement.makeRoom(parent, shell));
    shell.addListener(SWT.Resize, event -> arrange());
    arrange();
  }

  Shell shell() {
    return shell;
  }

  Composite side() {
    return side;
  }

  /** Shows or hides the side of a narrow window. A wide one always has it. */
  void showSide(boolean shown) {
    pages.setSelection(shown);
    arrange();
  }

  private void arrange() {
    boolean wide = shell.getSize().x >= NARROW + SIDE_WIDTH;
    include(bar, !wide);
    include(side, wide || pages.getSelection());
    shell.layout();
  }

  private static void include(Control control, boolean included) {
    control.setVisible(included);
    ((GridData) control.getLayoutData()).exclude = !included;
  }
}
