package org.canorder.documents;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Run;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.Comparison;
import org.canorder.report.ItemTexts;
import org.canorder.report.Medium;
import org.canorder.report.Numbers;
import org.canorder.report.Words;
import org.canorder.report.compare.ComparisonSummary;
import org.canorder.report.run.HeldOutSummary;
import org.canorder.report.run.MustOrderNotices;
import org.canorder.report.run.RunHeadlines;
import org.canorder.report.run.RunSummary;
import org.canorder.report.run.TargetNotices;

/**
 * What a report is about: one run, or several and their comparison.
 *
 * @param names of the runs, as the reader knows them
 * @param runs as they were stored, each with levels for a group at least
 * @param comparison of the runs; absent for a single one
 */
public record ReportedRuns(
    List<String> names, List<StoredRun> runs, Optional<Comparison> comparison) {
  /** Copies the lists. */
  public ReportedRuns {
    names = List.copyOf(names);
    runs = List.copyOf(runs);
  }

  /** Compares the runs with the first, if there are several. This may take as long as a check. */
  public static ReportedRuns of(List<String> names, List<StoredRun> runs, int threads) {
    return new ReportedRuns(
        names,
        runs,
        runs.size() > 1
            ? Optional.of(Comparison.of(runs.stream().map(StoredRun::run).toList(), 0, threads))
            : Optional.empty());
  }

  /** The index of the run whose levels the report gives: the one that ranks first. */
  int leader() {
    return comparison
        .flatMap(
            ranked ->
                IntStream.range(0, runs.size())
                    .boxed()
                    .min(Comparator.comparingInt(run -> ranked.entries().get(run).rank())))
        .orElse(0);
  }

  /** A run with the figures that were compared, which may be from the reference's demand. */
  StoredRun checked(int index) {
    StoredRun stored = runs.get(index);
    Run run = comparison.map(ranked -> ranked.entries().get(index).run()).orElse(stored.run());
    return new StoredRun(stored.inputs(), run, stored.productVersion(), stored.modelFileName());
  }

  /** The comparison in words, if there is one. */
  public Optional<ComparisonSummary> summary(Locale locale) {
    return comparison.map(ranked -> new ComparisonSummary(ranked, names, runs, locale));
  }

  /** What the report is called, after the model. */
  String title() {
    StoredRun stored = runs.get(leader());
    String model = new ItemTexts(stored.inputs()).name();
    String name = model.isEmpty() ? stored.modelFileName() : model;
    return (comparison.isPresent() ? "Ordering policies compared" : "Ordering policy")
        + (name.isEmpty() ? "" : ": " + name);
  }

  /**
   * Whether the leading run misses no target, simulated or on held-out sales, has none unjudged,
   * and lacks no group.
   */
  public boolean isSound() {
    Run run = checked(leader()).run();
    return run.count(Verdict.MISSED) + run.count(Verdict.UNJUDGED) == 0
        && run.failed().isEmpty()
        && !heldOut(Locale.ROOT).isMissed();
  }

  /** What the method of the leading run achieved on held-out sales. */
  HeldOutSummary heldOut(Locale locale) {
    StoredRun stored = runs.get(leader());
    return new HeldOutSummary(stored.run(), new ItemTexts(stored.inputs()).currency(), locale);
  }

  /** What a manager needs to know, in a few sentences: first what real sales showed, if any did. */
  public String conclusion(Locale locale) {
    return heldOut(locale).brief().map(result -> result + " ").orElse("")
        + simulated(locale)
        + new RunSummary(checked(leader()).run(), locale).reviews().map(" "::concat).orElse("");
  }

  private String simulated(Locale locale) {
    StoredRun stored = checked(leader());
    Run run = stored.run();
    Numbers numbers = Numbers.forRun(run, locale);
    String levels =
        comparison.isPresent() ? "The levels of " + names.get(leader()) : "These levels";
    String subject =
        numbers.isRough()
            ? "Simulated, and " + Words.AS_MODELLED + ", t" + levels.substring(1)
            : levels;
    String cost =
        " cost "
            + new ItemTexts(stored.inputs()).priced(numbers.cost(run.cost().mean()))
            + " a year";
    String gaps =
        run.failed().isEmpty()
            ? ""
            : " The figures leave out "
                + numbers.count(run.failed().size(), "supplier")
                + " without levels.";
    int missed = run.count(Verdict.MISSED);
    int unjudged = run.count(Verdict.UNJUDGED);
    if (missed > 0) {
      boolean allMiss =
          comparison
              .filter(
                  all ->
                      all.entries().stream()
                          .allMatch(entry -> entry.run().count(Verdict.MISSED) > 0))
              .isPresent();
      return (allMiss ? "No run is ready for use. " : "Not ready for use. ")
          + subject
          + cost
          + ", but miss "
          + numbers.count(missed, "service target")
          + (unjudged > 0 ? ", and may miss " + numbers.count(unjudged) + " more" : "")
          + "."
          + gaps;
    }
    String ranked = subject + (comparison.isPresent() ? " rank first. They" : "");
    if (unjudged > 0) {
      return ranked
          + cost
          + saving(run, numbers)
          + ", but there is too little evidence to judge "
          + numbers.count(unjudged, "service target")
          + "."
          + gaps;
    }
    boolean targets = run.count(Verdict.MET) + run.count(Verdict.TOO_CLOSE) > 0;
    return ranked
        + (targets ? " miss no service target and" : "")
        + cost
        + saving(run, numbers)
        + "."
        + gaps;
  }

  /** The sentences that bear out the {@link #conclusion}, and those that qualify it. */
  List<String> findings(Locale locale) {
    Run run = checked(leader()).run();
    List<String> sentences = new ArrayList<>(heldOut(locale).lead(Medium.PAGE));
    var targets = new TargetNotices(run, Medium.PAGE);
    summary(locale)
        .ifPresentOrElse(
            ranked -> {
              sentences.addAll(ranked.shortfalls(Medium.PAGE));
              targets
                  .missed()
                  .ifPresent(missed -> sentences.add(names.get(leader()) + ": " + missed));
              sentences.addAll(ranked.cautions());
              sentences.addAll(ranked.differences());
            },
            () -> {
              var words = new RunSummary(run, locale);
              sentences.addAll(targets.warnings());
              words.stoppedEarly().ifPresent(sentences::add);
              words.saving().ifPresent(sentences::add);
            });
    new RunSummary(run, locale).plan(Medium.PAGE).ifPresent(sentences::add);
    new RunHeadlines(run, "", locale).failures().ifPresent(sentences::add);
    var points = new MustOrderNotices(run, locale);
    sentences.addAll(points.warnings());
    sentences.add(new RunSummary(run, locale).unmetDemand());
    sentences.addAll(points.explanations(Medium.PAGE));
    targets.tooClose().ifPresent(sentences::add);
    return sentences;
  }

  private static String saving(Run run, Numbers numbers) {
    return run.savingShare()
        .map(
            share ->
                share.covers(0)
                    ? ", the same as " + Words.BASELINE
                    : ", "
                        + numbers.costShare(Math.abs(share.mean()))
                        + (share.mean() > 0 ? " less" : " more")
                        + " than "
                        + Words.BASELINE)
        .orElse("");
  }
}
