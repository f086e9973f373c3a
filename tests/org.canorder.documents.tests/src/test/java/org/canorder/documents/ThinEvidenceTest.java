package org.canorder.documents;

import static org.canorder.documents.MadeUp.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.canorder.charts.SweepCharts;
import org.canorder.core.Effort;
import org.canorder.core.Levels;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Run;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.report.Headline;
import org.canorder.report.Headline.Tone;
import org.canorder.report.Medium;
import org.canorder.report.compare.ComparisonSummary;
import org.canorder.report.compare.SweepTables;
import org.canorder.report.order.SupplierOrder.Missing;
import org.canorder.report.order.TodaysOrders;
import org.canorder.report.run.RunHeadlines;
import org.canorder.report.run.RunSummary;
import org.canorder.report.run.TargetNotices;
import org.canorder.report.run.WarehouseSummary;
import org.canorder.sweep.Outcome;
import org.canorder.sweep.SweepPlan;
import org.canorder.sweep.SweepResult;
import org.canorder.sweep.Variation;
import org.canorder.tables.stock.ItemStock;
import org.canorder.tables.stock.TodaysStock;
import org.canorder.tables.write.OutputTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No result reassures about a target that the check could not judge. */
class ThinEvidenceTest {
  private static final Levels AMPLE = new Levels(400, 600, 1000);
  private static final Pattern ASSURANCE =
      Pattern.compile("(?i)none missed|no target is missed|miss(es)? no |class=\"good\"");

  @TempDir Path folder;

  @Test
  void headlinesCountItAndGiveNoPraise() throws IOException, InputException {
    Run run = run(Verdict.TOO_CLOSE, Verdict.UNJUDGED).run();
    var headlines = new RunHeadlines(run, "", Locale.ROOT);
    assertEquals("1 of 2 not judged", headlines.targets().figure());
    assertEquals(Tone.PLAIN, headlines.targets().tone());
    assertEquals(Tone.PLAIN, headlines.difference("", Estimate.around(-10, 1), 100).tone());
    assertEquals(
        "Of 2 targets: 1 not judged, 1 too close to call.",
        new RunSummary(run, Locale.ROOT).targets());
  }

  @Test
  void aMissDoesNotHideIt() throws IOException, InputException {
    StoredRun run = run(Verdict.MISSED, Verdict.UNJUDGED);
    Headline targets = new RunHeadlines(run.run(), "", Locale.ROOT).targets();
    assertEquals("1 of 2 missed", targets.figure());
    assertSays(targets.detail(), "1 with too little evidence");
    assertSays(MadeUp.page(folder, run), "and may miss 1 more", "to judge B");
  }

  @Test
  void theFixIsOneThatTheReaderHas() throws IOException, InputException {
    Run run = run(Verdict.UNJUDGED, Verdict.MET).run();
    assertSays(
        new TargetNotices(run, Medium.COMMAND_LINE).unjudged().orElseThrow(),
        "to judge A:",
        "--effort",
        "--years");
    assertSays(new TargetNotices(run, Medium.PAGE).unjudged().orElseThrow(), "more effort");
    assertFalse(TargetNotices.longerCheck(Effort.THOROUGH, Medium.PAGE).contains("effort"));
  }

  @Test
  void reportsAndTheirChartsDoNotReassure() throws IOException, InputException {
    assertTrue(ASSURANCE.matcher(MadeUp.page(folder, run(Verdict.MET, Verdict.TOO_CLOSE))).find());
    StoredRun run = run(Verdict.MET, Verdict.UNJUDGED);
    String single = MadeUp.page(folder, run);
    assertSays(
        single,
        "unsound\">These levels",
        "to judge 1 service target",
        ">Too little evidence</text>");
    String compared = MadeUp.page(folder, run, run);
    assertSays(
        compared,
        "second: There is too little evidence to judge B",
        "Targets with too little evidence");
    assertFalse(ASSURANCE.matcher(single + compared).find());
  }

  @Test
  void tablesForScriptsAppendTheCount() throws IOException, InputException {
    StoredRun run = run(Verdict.UNJUDGED, Verdict.UNJUDGED);
    OutputTable suppliers = new WarehouseSummary(run.run(), Locale.ROOT).exact();
    assertEquals(
        "2", suppliers.rows().get(0).get(suppliers.headers().indexOf("missed") + 1).plain());
    OutputTable ranks = summary(run, run).exact();
    assertEquals(ranks.headers().indexOf("failed_groups") + 1, ranks.headers().indexOf("unjudged"));
    assertEquals("2", ranks.rows().get(0).get(ranks.headers().indexOf("unjudged")).plain());
  }

  @Test
  void aComparisonsFindingsLeadWithMissedTargets() throws IOException, InputException {
    StoredRun dearer =
        MadeUp.withVerdicts(
            MadeUp.run(folder, AMPLE.shifted(500), "", List.of("Shop,A", "Shop,B")),
            Verdict.MISSED,
            Verdict.MISSED);
    ReportedRuns runs =
        ReportedRuns.of(
            List.of("sound", "dearer"), List.of(run(Verdict.MET, Verdict.MET), dearer), 1);
    assertTrue(runs.findings(Locale.ROOT).get(0).startsWith("dearer misses 2 targets"));
  }

  @Test
  void anOrderWarnsOfIt() throws IOException, InputException {
    var stock =
        new TodaysStock(
            Map.of("Shop", Map.of("A", ItemStock.at(900), "B", ItemStock.at(900))), List.of());
    var orders =
        new TodaysOrders(
            run(Verdict.MET, Verdict.UNJUDGED),
            stock,
            Missing.SKIP,
            LocalDate.EPOCH,
            Locale.ROOT,
            Medium.PAGE);
    assertSays(String.join(" ", orders.warnings()), "too little evidence to judge B");
  }

  @Test
  void aSweepSaysAtWhichValue() throws IOException, InputException {
    StoredRun run = run(Verdict.MET, Verdict.UNJUDGED);
    SweepPlan plan =
        SweepPlan.of(
            Variation.parse("group_order_cost=40", List.of()), run.inputs().getGroups(), "");
    var strategy =
        new InstalledStrategy(
            "given", "Given", "", "", "", (group, context) -> run.run().solved().get(0).proposal());
    var point = new Outcome.Solved(plan.points().get(0), run.run(), Optional.empty());
    var sweep =
        new SweepResult(
            plan,
            RunOptions.defaults(),
            List.of(new SweepResult.Series(RunRequest.of(strategy), List.of(point))),
            false);
    var tables = new SweepTables(sweep, Locale.ROOT);
    assertSays(tables.cautions(Medium.COMMAND_LINE).get(0), "at group_order_cost 40", "to judge B");
    assertEquals(
        "1",
        tables.exact().rows().get(0).get(tables.exact().headers().indexOf("failure") + 1).plain());
    assertEquals(
        "Too little evidence", new SweepCharts(sweep, Locale.ROOT).cost().series().get(1).name());
  }

  private static ComparisonSummary summary(StoredRun first, StoredRun second) {
    return ReportedRuns.of(List.of("first", "second"), List.of(first, second), 1)
        .summary(Locale.ROOT)
        .orElseThrow();
  }

  private StoredRun run(Verdict first, Verdict second) throws IOException, InputException {
    return MadeUp.withVerdicts(
        MadeUp.run(folder, AMPLE, "", List.of("Shop,A", "Shop,B")), first, second);
  }
}
