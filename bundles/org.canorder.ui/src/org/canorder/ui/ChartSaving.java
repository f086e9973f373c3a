package org.canorder.ui;

import java.io.IOException;
import java.nio.file.Path;
import org.canorder.charts.ChartFiles;
import org.canorder.charts.Drawing;
import org.canorder.model.AtomicFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;

/** Saves the part of a chart that is in view, on white, to a file of the user's choice. */
final class ChartSaving {
  private ChartSaving() {}

  static void ask(Control owner, Drawing shown) {
    var dialog = new FileDialog(owner.getShell(), SWT.SAVE);
    dialog.setText("Save as Picture");
    dialog.setFilterExtensions(new String[] {"*.png"});
    dialog.setFileName(WorkspaceFiles.fileName(shown.chart().title()) + ".png");
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen != null) {
      Background.run(owner, "Save as Picture", monitor -> save(shown, Path.of(chosen)), file -> {});
    }
  }

  private static Path save(Drawing shown, Path file) throws IOException {
    byte[] content = ChartFiles.png(Drawing.onPaper(shown.chart()));
    AtomicFile.write(file, out -> out.write(content));
    return file;
  }
}
