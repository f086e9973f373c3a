package org.canorder.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.analysis.Comparing;
import org.canorder.charts.Chart;
import org.canorder.charts.ComparisonCharts;
import org.canorder.report.DisplayTable;
import org.canorder.report.Medium;
import org.canorder.report.Words;
import org.canorder.report.compare.ComparisonTables;
import org.canorder.report.run.GroupRules;

/** All that the pages show, worked out away from the UI thread. */
record ComparisonContents(
    List<String> cautions,
    List<String> conclusions,
    Optional<Warehouse> warehouse,
    DisplayTable results,
    List<Chart> overallCharts,
    List<String> groups,
    String group,
    List<String> rules,
    DisplayTable items,
    List<Chart> groupCharts,
    DisplayTable settings,
    DisplayTable inputs) {
  /**
   * The summary of runs that have several groups in common.
   *
   * @param totals a row a run
   * @param suppliers a row a group, and the total
   */
  record Warehouse(DisplayTable totals, DisplayTable suppliers) {}

  /** The content for a group, or for the first if there is no such group. */
  static ComparisonContents of(ComparedRuns compared, String wantedGroup, boolean differencesOnly) {
    Comparing result = compared.result();
    ComparisonTables tables = result.tables(differencesOnly);
    var charts = new ComparisonCharts(result.comparison(), result.names(), result.locale());
    List<String> groups = tables.groups();
    String group = groups.contains(wantedGroup) ? wantedGroup : groups.get(0);
    return new ComparisonContents(
        Stream.concat(result.warnings(Medium.PAGE).stream(), compared.faults().stream()).toList(),
        result.summary().differences(),
        result.warehouse().map(both -> new Warehouse(both.totals(), both.suppliers())),
        tables.results(),
        List.of(charts.difference(), charts.costByKind()),
        groups,
        group,
        Stream.concat(rules(result, group).stream(), warningPoints(result, group).stream())
            .toList(),
        tables.items(group),
        charts.ofGroup(group),
        tables.settings(),
        tables.inputs());
  }

  private static Optional<String> warningPoints(Comparing compared, String group) {
    return compared.runs().stream()
            .flatMap(stored -> stored.run().solved(group).stream())
            .anyMatch(solved -> solved.policy().hasWarningPoints())
        ? Optional.of(Words.WARNING_POINT)
        : Optional.empty();
  }

  /** Unmet demand and the supplier's rules: once if all runs have the same, or else for each. */
  private static List<String> rules(Comparing compared, String group) {
    List<Optional<String>> rules =
        compared.runs().stream()
            .map(
                stored ->
                    stored
                        .run()
                        .solved(group)
                        .map(solved -> new GroupRules(solved.group(), compared.locale()).terms()))
            .toList();
    if (Set.copyOf(rules).size() == 1) {
      return rules.get(0).stream().toList();
    }
    return IntStream.range(0, rules.size())
        .boxed()
        .flatMap(
            run -> rules.get(run).stream().map(text -> compared.names().get(run) + " · " + text))
        .toList();
  }
}
