package org.canorder.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.canorder.core.input.InputException;
import org.canorder.documents.Report;
import org.canorder.documents.ReportedRuns;
import org.canorder.model.runfiles.StoredRun;

/**
 * A report on one saved run, or on several against the first.
 *
 * @param names of the runs, as the reader knows them
 * @param runs each with levels for a group at least
 * @param threads for checking runs again on the demand of the first
 * @param locale of its numbers
 */
public record Reporting(List<String> names, List<StoredRun> runs, int threads, Locale locale) {
  /**
   * Writes the report in the form that the file's name asks for.
   *
   * @return what the writer should know before handing it on
   */
  public List<String> write(Path file, Report.Monitor monitor) throws InputException, IOException {
    ReportedRuns reported = ReportedRuns.of(names, runs, threads);
    Report.write(reported, file, locale, monitor);
    List<String> warnings = new ArrayList<>();
    reported.summary(locale).ifPresent(summary -> warnings.addAll(summary.cautions()));
    if (!reported.isSound()) {
      warnings.add(reported.conclusion(locale));
    }
    return warnings;
  }
}
