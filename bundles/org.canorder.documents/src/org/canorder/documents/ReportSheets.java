package org.canorder.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.model.values.Column;
import org.canorder.report.DisplayTable;
import org.canorder.report.ExactTable;
import org.canorder.report.ItemTexts;
import org.canorder.report.Sheets;
import org.canorder.report.order.ItemRules;
import org.canorder.report.run.HeldOutSummary;
import org.canorder.report.run.PlanTable;
import org.canorder.report.run.ResultTable;
import org.canorder.report.run.RunTables;
import org.canorder.report.run.WarehouseSummary;
import org.canorder.tables.items.ItemTables;
import org.canorder.tables.write.Cell;
import org.canorder.tables.write.OutputTable;
import org.canorder.tables.write.Sheet;

/** A report as a workbook, with a sheet a topic. */
final class ReportSheets {
  /** In a table, the first of the last columns, which few models have a use for. */
  private static final Set<String> RARE =
      Set.of("warning_point", "cycle_service_level", "max_position");

  private final ReportedRuns reported;
  private final Locale locale;

  /** The sheets of a report, whose sentences have the separators of a locale. */
  ReportSheets(ReportedRuns reported, Locale locale) {
    this.reported = reported;
    this.locale = locale;
  }

  /** The sheets that have any rows, the summary first. */
  List<Sheet> all() {
    List<Sheet> sheets = new ArrayList<>(List.of(summary()));
    reported
        .summary(locale)
        .ifPresent(ranked -> sheets.add(Sheets.of("Comparison", ranked.exact())));
    sheets.add(
        ofEachRun("Suppliers", stored -> new WarehouseSummary(stored.run(), locale).exact()));
    // With the plain headers and nothing else, as an ERP system loads it.
    sheets.add(
        new Sheet(
            "Policy", ResultTable.policy(reported.checked(reported.leader()).run()), Map.of()));
    Run leading = reported.runs().get(reported.leader()).run();
    if (PlanTable.isWorthShowing(leading)) {
      sheets.add(new Sheet("Plan", PlanTable.of(leading), Map.of()));
    }
    sheets.add(
        ofEachRun("Held out", stored -> new HeldOutSummary(stored.run(), "", locale).exact()));
    sheets.add(ofEachRun("Items", stored -> ResultTable.of(stored.run())));
    sheets.add(
        ofEachRun(
            "Rules",
            stored ->
                ItemRules.exact(stored.run().groups().stream().map(GroupRun::group).toList())));
    sheets.add(
        ofEachRun(
            "Failures",
            stored ->
                new ExactTable<GroupRun.Failed>()
                    .text("group", failed -> failed.group().name())
                    .text("reason", GroupRun.Failed::reason)
                    .of(stored.run().failed())));
    StoredRun leader = reported.runs().get(reported.leader());
    sheets.add(new Sheet("Inputs", inputs(leader), Map.of()));
    sheets.add(ofEachRun("Settings", this::settings));
    return sheets.stream().filter(sheet -> !sheet.table().rows().isEmpty()).toList();
  }

  private Sheet summary() {
    List<String> sentences =
        new ArrayList<>(List.of(reported.title(), reported.conclusion(locale)));
    sentences.addAll(reported.findings(locale));
    String currency = new ItemTexts(reported.runs().get(reported.leader()).inputs()).currency();
    sentences.add(
        "Costs are simulated, a year"
            + (currency.isEmpty() ? "" : ", in " + currency)
            + ". Low and high are the ends of a 95% interval. Stock-out probability is the share of years with a stock-out; fill rate is the share of units served at once.");
    sentences.add(
        "The sheet Policy has the levels to load into an ERP system"
            + (reported.comparison().isPresent()
                ? ". It and the sheet Inputs are those of "
                    + reported.names().get(reported.leader())
                : "")
            + ".");
    if (PlanTable.isWorthShowing(reported.runs().get(reported.leader()).run())) {
      sentences.add("The sheet Plan has the levels of every week, and Policy those of the first.");
    }
    return Sheets.sentences("Summary", sentences);
  }

  private static OutputTable inputs(StoredRun stored) {
    OutputTable table = ItemTables.table(stored.inputs());
    Set<String> groups =
        stored.run().groups().stream().map(run -> run.group().name()).collect(Collectors.toSet());
    int column = table.headers().indexOf(Column.GROUP.header());
    return new OutputTable(
        table.headers(),
        table.rows().stream().filter(row -> groups.contains(row.get(column).plain())).toList());
  }

  private OutputTable settings(StoredRun stored) {
    DisplayTable shown = new RunTables(stored, locale).settings();
    return new ExactTable<Integer>()
        .text("setting", shown.columns().get(0).cells()::get)
        .text("chosen", shown.columns().get(1).cells()::get)
        .of(IntStream.range(0, shown.rows()).boxed().toList());
  }

  /** In a comparison, the runs' rows stand under one another, each after the name of its run. */
  private Sheet ofEachRun(String name, Function<StoredRun, OutputTable> tableOf) {
    List<OutputTable> tables =
        IntStream.range(0, reported.runs().size())
            .mapToObj(reported::checked)
            .map(tableOf)
            .toList();
    if (tables.size() == 1) {
      return Sheets.of(name, withoutUnused(tables.get(0)));
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (int run = 0; run < tables.size(); run++) {
      Cell label = Cell.text(reported.names().get(run));
      tables.get(run).rows().forEach(row -> rows.add(after(label, row)));
    }
    return Sheets.of(
        name, withoutUnused(new OutputTable(after("run", tables.get(0).headers()), rows)));
  }

  private static OutputTable withoutUnused(OutputTable table) {
    long usual = table.headers().stream().takeWhile(header -> !RARE.contains(header)).count();
    List<Integer> kept =
        IntStream.range(0, table.headers().size())
            .filter(
                column ->
                    column < usual
                        || table.rows().stream()
                            .anyMatch(row -> !row.get(column).plain().isEmpty()))
            .boxed()
            .toList();
    return new OutputTable(
        kept.stream().map(table.headers()::get).toList(),
        table.rows().stream().map(row -> kept.stream().map(row::get).toList()).toList());
  }

  private static <T> List<T> after(T first, List<T> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
