package org.canorder.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.charts.Chart;
import org.canorder.charts.RunCharts;
import org.canorder.core.Group;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.report.DisplayTable;
import org.canorder.report.Medium;
import org.canorder.report.run.GroupRules;
import org.canorder.report.run.GroupTables;
import org.canorder.report.run.IterationTables;
import org.canorder.report.run.RunHeadlines;
import org.canorder.report.run.RunSummary;
import org.canorder.report.run.TargetNotices;
import org.canorder.report.run.WarehouseSummary;
import org.canorder.ui.parts.HeadlineCards;
import org.canorder.ui.parts.Part;
import org.canorder.ui.parts.TableSection;
import org.canorder.ui.results.parts.ChartSection;
import org.canorder.ui.results.parts.LevelNotices;
import org.canorder.ui.results.parts.ShownRun;
import org.canorder.ui.tables.SupplierTable;

/** The parts of each page, from top to bottom. These run in a job. */
final class PageContents {
  private PageContents() {}

  static List<Part> warehouse(ShownRun shown, Consumer<String> groupOpened) {
    var warehouse = new WarehouseSummary(shown.run(), ShownRun.LOCALE);
    DisplayTable table = warehouse.table();
    String note =
        new RunSummary(shown.run(), ShownRun.LOCALE).unmetDemand()
            + warehouse.unpriced().map(" "::concat).orElse("");
    List<Part> parts = headlines(shown, shown.run());
    parts.add((toolkit, parent) -> SupplierTable.create(toolkit, parent, table, note, groupOpened));
    parts.add(new ChartSection(List.of(RunCharts.costByGroup(shown.run(), ShownRun.LOCALE))));
    parts.add(failures(shown));
    return parts;
  }

  static List<Part> summary(ShownRun shown) {
    Run run = shown.hasManyGroups() ? shown.groupAlone() : shown.run();
    List<Part> parts = headlines(shown, run);
    parts.add(Part.paragraph(new GroupRules(shown.group().group(), ShownRun.LOCALE).text()));
    parts.add(
        new TableSection(
            shown.titled(
                shown
                    .group()
                    .planned()
                    .filter(planned -> !planned.plan().isFixed())
                    .map(
                        planned ->
                            "Levels on "
                                + planned.outlook().start()
                                + ", and simulated service over the year")
                    .orElse("Levels and service")),
            shown.groupTables().levels(),
            new TargetNotices(run, Medium.PAGE).tooClose().orElse("")));
    List<Chart> charts = new ArrayList<>(List.of(shown.charts().costByKindAndItem()));
    charts.addAll(shown.charts().serviceAgainstTarget());
    parts.add(new ChartSection(charts));
    if (!shown.hasManyGroups()) {
      parts.add(failures(shown));
    }
    return parts;
  }

  static List<Part> plan(ShownRun shown) {
    return List.of(
        shown.group().planned().isPresent()
            ? new PlanSection(shown)
            : Part.note(
                "The demand of "
                    + shown.group().group().name()
                    + " is not forecast, so its levels are the same all year. The model's Demand page changes that."));
  }

  static List<Part> stock(ShownRun shown) {
    return List.of(new TraceSection(shown));
  }

  static List<Part> details(ShownRun shown) {
    var summary = new RunSummary(shown.run(), ShownRun.LOCALE);
    GroupTables tables = shown.groupTables();
    String whole =
        Stream.of(Optional.of(summary.cost()), summary.ownEstimate(), summary.saving())
            .flatMap(Optional::stream)
            .collect(Collectors.joining(" "));
    return List.of(
        Part.paragraph(whole),
        new TableSection(
            shown.titled("Cost a year"),
            tables.costs(),
            summary.check(shown.group())
                + " An item bears the group cost of the orders that it triggers."),
        new TableSection(shown.titled("Stock and service"), tables.service(), ""),
        new TableSection(
            shown.titled("Orders"),
            tables.orders(),
            "An item is ordered alone, triggers an order that others join, or joins another's order."));
  }

  static List<Part> search(ShownRun shown) {
    GroupRun.Solved group = shown.group();
    var tables = new IterationTables(group, ShownRun.LOCALE);
    List<Part> parts = new ArrayList<>();
    if (!group.proposal().conclusion().isEmpty()) {
      parts.add(Part.paragraph(group.proposal().conclusion()));
    }
    if (group.iterations().isEmpty()) {
      parts.add(Part.note("These levels did not come from a search with iterations."));
    }
    boolean estimated =
        group.iterations().stream()
                .filter(step -> step.candidate().estimatedCost().isPresent())
                .count()
            > 1;
    List<Chart> charts = new ArrayList<>();
    if (estimated) {
      shown.charts().costByIteration().ifPresent(charts::add);
    }
    charts.addAll(shown.charts().costCurves());
    if (!charts.isEmpty()) {
      parts.add(new ChartSection(charts));
    }
    parts.add(
        new TableSection(
            shown.titled("Iterations"),
            tables.levels(),
            estimated
                ? "These costs are the strategy's own estimates. The summary shows the simulated ones."
                : ""));
    parts.add(new TableSection("The strategy's working", tables.working(), ""));
    parts.add(new TableSection("The strategy's own figures", shown.tables().figures(group), ""));
    return parts;
  }

  static List<Part> inputs(ShownRun shown) {
    Group group = shown.group().group();
    return List.of(
        new TableSection(
            shown.titled("Items"),
            shown.tables().inputs(group.name()),
            "As they were when the run began. Later changes to the model do not alter a run."),
        new TableSection("Settings", shown.tables().settings(), ""));
  }

  /** Every page of a run in which no group has levels. */
  static List<Part> withoutLevels(ShownRun shown) {
    return List.of(
        Part.warning(shown.headlines(shown.run()).failures().orElse("This run has no groups.")),
        failures(shown));
  }

  /** The cards and warnings that open a page on the whole run, or on a part of it. */
  private static List<Part> headlines(ShownRun shown, Run run) {
    RunHeadlines headlines = shown.headlines(run);
    List<Part> parts = new ArrayList<>();
    parts.add(new HeadlineCards(headlines.all()));
    headlines.heldOut().lead(Medium.PAGE).stream().map(Part::paragraph).forEach(parts::add);
    headlines.heldOut().warning(Medium.PAGE).map(Part::warning).ifPresent(parts::add);
    parts.addAll(LevelNotices.warnings(run));
    Stream.of(
            shown.modelNotice(),
            new RunSummary(run, ShownRun.LOCALE).stoppedEarly(),
            headlines.failures())
        .flatMap(Optional::stream)
        .map(Part::warning)
        .forEach(parts::add);
    parts.addAll(LevelNotices.explanations(run));
    return parts;
  }

  private static Part failures(ShownRun shown) {
    return new TableSection("Groups without levels", shown.tables().failures(), "");
  }
}
