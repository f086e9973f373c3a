package org.canorder.ui;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.canorder.charts.ChartFiles;
import org.canorder.charts.Drawing;
import org.canorder.model.AtomicFile;
import org.canorder.report.Words;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;

/** Saves the part of a chart that is in view, on white, to a file of the user's choice. */
final class ChartSaving {
  /** The kinds of file. */
  enum Format {
    PNG,
    SVG;

    byte[] content(Drawing drawing) throws IOException {
      return this == PNG
          ? ChartFiles.png(drawing)
          : ChartFiles.svg(drawing, "chart").getBytes(StandardCharsets.UTF_8);
    }
  }

  private ChartSaving() {}

  static void ask(Control owner, Drawing shown, Format format) {
    String extension = "." + Words.id(format);
    var dialog = new FileDialog(owner.getShell(), SWT.SAVE);
    dialog.setText("Save as " + format);
    dialog.setFilterExtensions(new String[] {"*" + extension});
    dialog.setFileName(WorkspaceFiles.fileName(shown.chart().title()) + extension);
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    boolean complete = chosen.toLowerCase(Locale.ROOT).endsWith(extension);
    Path file = Path.of(complete ? chosen : chosen + extension);
    // The dialog has asked only about the name as it was typed.
    if (complete
        || !Files.exists(file)
        || MessageDialog.openQuestion(
            owner.getShell(), dialog.getText(), file + " exists. Replace it?")) {
      Background.run(
          owner.getShell(), dialog.getText(), monitor -> save(shown, format, file), saved -> {});
    }
  }

  private static Path save(Drawing shown, Format format, Path file) throws IOException {
    Drawing page = Drawing.onPaper(shown.chart());
    byte[] content =
        format.content(
            new Drawing(shown.chart(), shown.view(), page.look(), page.width(), page.height()));
    AtomicFile.write(file, out -> out.write(content));
    return file;
  }
}
