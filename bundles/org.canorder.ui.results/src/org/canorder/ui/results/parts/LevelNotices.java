package org.canorder.ui.results.parts;

import java.util.List;
import java.util.stream.Stream;
import org.canorder.core.run.Run;
import org.canorder.report.Medium;
import org.canorder.report.run.MustOrderNotices;
import org.canorder.report.run.TargetNotices;
import org.canorder.ui.parts.Part;

/** What every page with checked levels says above them. */
public final class LevelNotices {
  private LevelNotices() {}

  /** Missed and unjudged targets, and must-order points that are too low. */
  public static List<Part> warnings(Run run) {
    return Stream.of(
            new TargetNotices(run, Medium.PAGE).warnings(),
            new MustOrderNotices(run, ShownRun.LOCALE).warnings())
        .flatMap(List::stream)
        .map(Part::warning)
        .toList();
  }

  /** What warning points and negative must-order points mean, if there are any. */
  public static List<Part> explanations(Run run) {
    return new MustOrderNotices(run, ShownRun.LOCALE)
        .explanations(Medium.PAGE).stream().map(Part::paragraph).toList();
  }
}
