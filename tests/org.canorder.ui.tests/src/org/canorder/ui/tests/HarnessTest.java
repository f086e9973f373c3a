package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

/** The checks that the other tests lean on can fail. */
class HarnessTest extends WorkbenchTestCase {
  @Test
  void aLoggedErrorIsNoticed() throws IOException {
    ILog.get().error("Logged on purpose");
    assertTrue(ErrorLog.takeErrors().contains("Logged on purpose"));
  }

  @Test
  void aBlankCanvasIsToldFromAPaintedOne() {
    Shell shell = new Shell(window);
    try {
      shell.setLayout(new FillLayout());
      Canvas canvas = new Canvas(shell, SWT.BORDER | SWT.V_SCROLL);
      shell.setSize(300, 200);
      shell.open();
      Ui.settle();
      assertFalse(Painting.paints(canvas));
      canvas.addPaintListener(event -> event.gc.drawText("Must-order point 1,234", 20, 20));
      Painting.assertPaints(canvas);
    } finally {
      shell.dispose();
    }
  }

  @Test
  void aModalDialogIsReadAndAnswered() {
    String said =
        Dialogs.dismiss(() -> MessageDialog.openInformation(window, "Title", "Hello"), "OK");
    assertTrue(said.contains("Hello"), said);
  }
}
