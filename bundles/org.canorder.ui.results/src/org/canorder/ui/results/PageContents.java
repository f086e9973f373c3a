package org.canorder.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.charts.Chart;
import org.canorder.charts.RunCharts;
import org.canorder.core.Group;
import org.canorder.core.result.GroupRun;
import org.canorder.report.GroupTables;
import org.canorder.report.IterationTables;
import org.canorder.report.RunHeadlines;
import org.canorder.report.RunSummary;
import org.canorder.ui.Pages;

/** The parts of each page, from top to bottom. These run in a job. */
final class PageContents {
  private PageContents() {}

  static List<Part> summary(Shown shown, IntConsumer groupChosen) {
    RunHeadlines headlines = shown.headlines(shown.run());
    var summary = new RunSummary(shown.run(), Locale.getDefault());
    List<Part> parts = new ArrayList<>();
    parts.add(
        new HeadlineCards(List.of(headlines.cost(), headlines.saving(), headlines.targets())));
    Stream.of(headlines.missed(), shown.modelNotice(), summary.stoppedEarly(), headlines.failures())
        .flatMap(Optional::stream)
        .map(Part::warning)
        .forEach(parts::add);
    parts.add(
        new TableSection(
            shown.titled("Levels and service"),
            shown.groupTables().levels(),
            headlines.tooClose().orElse("")));
    if (shown.run().solved().size() > 1) {
      parts.add(new GroupsSection(shown.tables().groups(), groupChosen));
    }
    List<Chart> charts = new ArrayList<>(List.of(shown.charts().costByKindAndItem()));
    charts.addAll(shown.charts().serviceAgainstTarget());
    if (shown.run().solved().size() > 1) {
      charts.add(RunCharts.costByGroup(shown.run(), Locale.getDefault()));
    }
    parts.add(new ChartSection(charts));
    parts.add(failures(shown));
    return parts;
  }

  static List<Part> stock(Shown shown) {
    return List.of(new TraceSection(shown));
  }

  static List<Part> details(Shown shown) {
    var summary = new RunSummary(shown.run(), Locale.getDefault());
    GroupTables tables = shown.groupTables();
    String whole =
        Stream.of(Optional.of(summary.cost()), summary.ownEstimate(), summary.saving())
            .flatMap(Optional::stream)
            .collect(Collectors.joining(" "));
    return List.of(
        (toolkit, parent) -> Pages.paragraph(toolkit, parent, whole),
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

  static List<Part> search(Shown shown) {
    GroupRun.Solved group = shown.group();
    var tables = new IterationTables(group, Locale.getDefault());
    List<Part> parts = new ArrayList<>();
    if (!group.proposal().conclusion().isEmpty()) {
      parts.add(
          (toolkit, parent) -> Pages.paragraph(toolkit, parent, group.proposal().conclusion()));
    }
    if (group.iterations().isEmpty()) {
      parts.add(Part.note("These levels did not come from a search with iterations."));
    }
    List<Chart> charts = new ArrayList<>(shown.charts().costByIteration().stream().toList());
    charts.addAll(shown.charts().costCurves());
    if (!charts.isEmpty()) {
      parts.add(new ChartSection(charts));
    }
    parts.add(
        new TableSection(
            shown.titled("Iterations"),
            tables.levels(),
            "These costs are the strategy's own estimates. The summary shows the simulated ones."));
    parts.add(new TableSection("The strategy's working", tables.working(), ""));
    parts.add(new TableSection("The strategy's own figures", shown.tables().figures(group), ""));
    return parts;
  }

  static List<Part> inputs(Shown shown) {
    Group group = shown.group().group();
    return List.of(
        new TableSection(
            shown.titled("Items"),
            shown.tables().inputs(group.name()),
            "As they were when the run began. Later changes to the model do not alter a run."),
        new TableSection("Settings", shown.tables().settings(), ""));
  }

  /** Every page of a run in which no group has levels. */
  static List<Part> withoutLevels(Shown shown) {
    return List.of(
        Part.warning(shown.headlines(shown.run()).failures().orElse("This run has no groups.")),
        failures(shown));
  }

  private static Part failures(Shown shown) {
    return new TableSection("Groups without levels", shown.tables().failures(), "");
  }
}
