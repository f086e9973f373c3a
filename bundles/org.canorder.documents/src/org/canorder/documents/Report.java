package org.canorder.documents;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.canorder.charts.drawing.Fonts;
import org.canorder.core.input.InputException;
import org.canorder.model.AtomicFile;
import org.canorder.report.run.ResultTable;
import org.canorder.tables.write.TableWriter;

/** Saves a report in the form that its file's name asks for. */
public final class Report {
  /** Watches a report being made. */
  @FunctionalInterface
  public interface Monitor {
    /** Neither watches nor cancels. */
    Monitor NONE = share -> {};

    /** Hears the share that is done. It may throw to cancel, which leaves the file as it was. */
    void progressed(double share);
  }

  private Report() {}

  /** Refuses a file whose name does not say what to write. */
  public static void checkName(Path file) throws InputException {
    if (!isPage(file) && !TableWriter.canWrite(file)) {
      throw new InputException(
          file
              + " cannot hold a report. End its name with .html or .xlsx, or with .csv for the policy table alone.");
    }
  }

  /**
   * Saves a page (.html), a workbook (.xlsx), or the leading run's policy table (.csv).
   *
   * @throws InputException if the file is named otherwise
   * @throws IOException with a message for the user, also if there are no fonts for the charts
   */
  public static void write(ReportedRuns runs, Path file, Locale locale, Monitor monitor)
      throws InputException, IOException {
    checkName(file);
    monitor.progressed(0);
    if (isPage(file)) {
      Fonts.require();
      byte[] page = new ReportPage(runs, locale).text(monitor).getBytes(StandardCharsets.UTF_8);
      AtomicFile.write(file, out -> out.write(page));
    } else if (TableWriter.isWorkbook(file)) {
      TableWriter.write(new ReportSheets(runs, locale).all(), file);
    } else {
      TableWriter.write(ResultTable.policy(runs.checked(runs.leader()).run()), file);
    }
  }

  private static boolean isPage(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?");
  }
}
