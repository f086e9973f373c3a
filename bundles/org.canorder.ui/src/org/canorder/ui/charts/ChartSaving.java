package org.canorder.ui.charts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.canorder.charts.drawing.ChartFiles;
import org.canorder.charts.drawing.Drawing;
import org.canorder.model.AtomicFile;
import org.canorder.report.Words;
import org.canorder.ui.files.SaveDialog;
import org.canorder.ui.files.SavedFiles;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.swt.widgets.Shell;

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

  static void ask(Shell shell, Drawing shown, Format format) {
    String title = "Save as " + format;
    var kind = new SaveDialog.Kind(format + " picture", Words.id(format));
    String name = WorkspaceFiles.fileName(shown.chart().title()) + "." + kind.extension();
    SaveDialog.ask(shell, title, name, List.of(kind))
        .ifPresent(file -> SavedFiles.write(shell, title, monitor -> save(shown, format, file)));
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
