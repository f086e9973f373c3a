package org.canorder.cli.output;

import java.util.List;
import org.canorder.core.result.Figure;
import org.canorder.core.result.Proposal;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.report.Numbers;
import org.canorder.report.Words;
import org.canorder.report.run.GroupRules;
import org.canorder.report.run.GroupTables;
import org.canorder.report.run.HeldOutSummary;
import org.canorder.report.run.IterationTables;
import org.canorder.report.run.MustOrderNotices;
import org.canorder.report.run.RunSummary;
import org.canorder.report.run.TargetNotices;
import org.canorder.report.run.WarehouseSummary;

/**
 * A run as a person reads it: what held-out sales showed, the warehouse, each group's table, then
 * the summary, where the eye lands.
 */
public final class RunPage {
  /** With more groups than this, their items are shown only on request. */
  private static final int FEW_GROUPS = 5;

  private final Run run;
  private final boolean details;
  private final boolean iterations;
  private final RunSummary summary;

  private final Numbers numbers;
  private final TextPage page = new TextPage();

  private RunPage(Run run, boolean details, boolean iterations) {
    this.run = run;
    this.details = details;
    this.iterations = iterations;
    summary = new RunSummary(run, Console.LOCALE);

    numbers = Numbers.forRun(run, Console.LOCALE);
  }

  /** The page of a run, with details and iterations if they are asked for. */
  public static TextPage of(Run run, boolean details, boolean iterations) {
    RunPage writer = new RunPage(run, details, iterations);
    if (!run.solved().isEmpty()) {
      writer.heading();
      if (run.solved().size() > 1) {
        writer.warehouse();
      }
      if (details || iterations || run.solved().size() <= FEW_GROUPS) {
        run.solved().forEach(writer::group);
      } else {
        writer.page.say(writer.summary.unmetDemand());
        writer.page.say("For the items, add --group NAME, --details or --format csv.");
      }
      writer.summary();
    }
    return writer.page;
  }

  private void heading() {
    new HeldOutSummary(run, "", Console.LOCALE).lead(Console.MEDIUM).forEach(page::say);
    page.gap();
    String effort = run.method().isGiven() ? "" : ", " + Words.id(run.effort()) + " effort";
    String start = run.method().warmStarted() ? ", warm start" : "";
    page.say(Words.of(run.method()) + effort + start + ", seed " + run.seed());
  }

  private void warehouse() {
    WarehouseSummary warehouse = new WarehouseSummary(run, Console.LOCALE);
    page.show(warehouse.table());
    warehouse.unpriced().ifPresent(page::say);
  }

  private void group(GroupRun.Solved group) {
    GroupTables tables = new GroupTables(group, Console.LOCALE);
    page.gap();
    page.say(group.group().name() + ": " + summary.check(group));
    page.say(new GroupRules(group.group(), Console.LOCALE).text());
    page.show(tables.levels());
    if (details) {
      page.show(tables.costs());
      page.show(tables.service());
      page.show(tables.orders());
    }
    if (iterations) {
      if (group.iterations().isEmpty()) {
        page.say("The strategy recorded no iterations.");
      } else {
        page.say(
            "The search, by the strategy's own estimates, which may differ from the check"
                + (run.method().calibrated() ? " and come before calibration:" : ":"));
      }
      IterationTables search = new IterationTables(group, Console.LOCALE);
      page.show(search.levels());
      page.show(search.working());
      for (String axis : search.curveAxes()) {
        page.say("Estimated cost a year against " + axis + ":");
        page.show(search.curves(axis));
      }
    }
    Proposal proposal = group.proposal();
    if (!proposal.conclusion().isEmpty() || !proposal.figures().isEmpty()) {
      page.say("In the strategy's own terms:");
    }
    if (!proposal.conclusion().isEmpty()) {
      page.say("  ", proposal.conclusion());
    }
    for (Figure figure : proposal.figures()) {
      page.say("  ", Words.of(figure) + ": " + numbers.figure(figure));
    }
  }

  private void summary() {
    page.gap();
    var points = new MustOrderNotices(run, Console.LOCALE);
    points.warnings().forEach(page::say);
    points.explanations(Console.MEDIUM).forEach(page::say);
    page.gap();
    summary.stoppedEarly().ifPresent(page::say);

    page.say(summary.cost());
    summary.ownEstimate().ifPresent(page::say);
    summary.saving().ifPresent(page::say);
    page.say(summary.targets());
    var targets = new TargetNotices(run, Console.MEDIUM);
    targets.warnings().forEach(page::say);
    if (targets.warnings().isEmpty()) {
      targets.tooClose().ifPresent(page::say);
    }
    summary.plan(Console.MEDIUM).ifPresent(page::say);
    if (!run.failed().isEmpty()) {
      List<String> names = run.failed().stream().map(group -> group.group().name()).toList();
      page.say("No levels for " + Words.list(names, 10) + ".");
    }
  }
}
