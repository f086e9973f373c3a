package org.canorder.ui.compare;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canorder.charts.Chart;
import org.canorder.charts.ComparisonCharts;
import org.canorder.optimizer.run.Comparison;
import org.canorder.report.ComparisonSummary;
import org.canorder.report.ComparisonTables;
import org.canorder.report.DisplayTable;

/** All that the pages show, worked out away from the UI thread. */
record Content(
    List<String> cautions,
    List<String> conclusions,
    DisplayTable results,
    List<Chart> overallCharts,
    List<String> groups,
    String group,
    DisplayTable items,
    List<Chart> groupCharts,
    DisplayTable settings,
    DisplayTable inputs) {
  /** The content for a group, or for the first if there is no such group. */
  static Content of(ComparedRuns compared, String wantedGroup, boolean differencesOnly) {
    Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    Comparison comparison = compared.comparison();
    var summary = new ComparisonSummary(comparison, compared.names(), compared.runs(), locale);
    var tables =
        new ComparisonTables(
            comparison, compared.names(), compared.runs(), locale, differencesOnly);
    var charts = new ComparisonCharts(comparison, compared.names(), locale);
    List<String> groups = tables.groups();
    String group = groups.contains(wantedGroup) ? wantedGroup : groups.get(0);
    return new Content(
        Stream.concat(compared.faults().stream(), summary.cautions().stream()).toList(),
        summary.conclusions(),
        tables.results(),
        List.of(charts.difference(), charts.costByKind()),
        groups,
        group,
        tables.items(group),
        charts.ofGroup(group),
        tables.settings(),
        tables.inputs());
  }
}
