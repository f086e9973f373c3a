package org.canorder.documents;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.canorder.charts.ComparisonCharts;
import org.canorder.charts.RunCharts;
import org.canorder.core.UnmetDemand;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Scorecard;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.Comparison;
import org.canorder.report.Headline;
import org.canorder.report.ItemTexts;
import org.canorder.report.Numbers;
import org.canorder.report.ReviewDays;
import org.canorder.report.Words;
import org.canorder.report.compare.ComparisonTables;
import org.canorder.report.compare.WarehouseComparison;
import org.canorder.report.run.GroupTables;
import org.canorder.report.run.RunHeadlines;
import org.canorder.report.run.RunTables;
import org.canorder.report.run.WarehouseSummary;

/** The report as one page: the conclusion, then the runs, the suppliers and their items. */
final class ReportPage {
  /** Charts weigh far more than tables, so only the costliest groups get them. */
  private static final int CHARTED_GROUPS = 5;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      """;

  private static final List<Map.Entry<String, String>> TERMS =
      List.of(
          Map.entry(
              "The policy",
              "When an item's position falls to its must-order point s, an order goes out. Every item of that supplier at or below its can-order point c joins it, and each is filled up to its level S."),
          Map.entry(
              "Cost",
              "Of holding stock, of ordering and, where they have a price, of shortages; not of the goods themselves. An item bears the supplier's order cost for the orders that it triggered."),
          Map.entry("Stock-out", "The share of years in which an item runs out at least once."),
          Map.entry("Fill rate", "The share of units that are served at once from stock."),
          Map.entry(
              "Saving",
              "Against "
                  + Words.BASELINE
                  + ": each item ordered on its own, under the same rules, with the cheapest levels found that give equal service."),
          Map.entry(
              "±",
              "Cost and service are simulated, on demand that was not used to find the levels. ± gives the 95% interval. The figures hold as far as real demand is like the model's."));

  private final ReportedRuns runs;
  private final Locale locale;
  private final StoredRun leader;
  private final List<GroupRun.Solved> groups;
  private final ItemTexts texts;
  private final Map<String, String> ids = new HashMap<>();
  private final Html html = new Html();

  ReportPage(ReportedRuns runs, Locale locale) {
    this.runs = runs;
    this.locale = locale;
    leader = runs.checked(runs.leader());
    groups = leader.run().solved();
    texts = new ItemTexts(leader.inputs());
    groups.forEach(group -> ids.put(group.group().name(), "group" + (ids.size() + 1)));
  }

  String text(Report.Monitor monitor) throws IOException {
    conclusion();
    runs.comparison().ifPresent(this::comparison);
    if (hasManyGroups()) {
      suppliers();
    }
    groups(monitor);
    appendix();
    return HEAD
        + new Html().element("title", runs.title()).markup()
        + "<style>\n"
        + style()
        + "</style>\n</head>\n<body>\n"
        + html.markup()
        + "</body>\n</html>\n";
  }

  private void conclusion() {
    html.open("header").element("h1", runs.title());
    html.element(
        runs.isSound() ? "p class=\"conclusion\"" : "p class=\"conclusion unsound\"",
        runs.conclusion(locale));
    var headlines = new RunHeadlines(leader.run(), texts.currency(), locale);
    html.open("div class=\"figures\"");
    for (Headline headline : headlines.all()) {
      html.open("p")
          .element("span", headline.label())
          .element("b class=\"" + Words.id(headline.tone()) + '"', headline.figure())
          .element("span", headline.detail())
          .close("p");
    }
    html.close("div").list(runs.findings(locale));
    html.open("nav").link("terms", "How to read this report").close("nav").close("header");
  }

  private void comparison(Comparison comparison) {
    var charts = new ComparisonCharts(comparison, runs.names(), locale);
    var tables = comparisonTables(comparison);
    html.open("section").element("h2", "The runs side by side");
    html.table(runs.summary(locale).orElseThrow().table());
    html.chart(charts.difference());
    html.chart(charts.costByKind());
    html.table("Figures", tables.results());
    if (comparison.groups().size() > 1) {
      html.element("h3", "By supplier");
      html.summary(new WarehouseComparison(comparison, runs.names(), locale).suppliers(), ids);
    }
    html.table("Inputs that differ", tables.inputs());
    html.close("section");
  }

  private void suppliers() {
    html.open("section id=\"suppliers\"").element("h2", "By supplier" + ofLeader());
    var warehouse = new WarehouseSummary(leader.run(), locale);
    html.element(
        "p",
        "The costliest come first, and each is set out below"
            + (groups.size() > CHARTED_GROUPS
                ? "; the first " + CHARTED_GROUPS + " with charts."
                : ".")
            + warehouse.unpriced().map(" "::concat).orElse(""));
    html.summary(warehouse.table(), ids);
    html.table("Without levels", new RunTables(leader, locale).failures());
    html.chart(RunCharts.costByGroup(leader.run(), locale));
    html.close("section");
  }

  private void groups(Report.Monitor monitor) {
    List<GroupRun.Solved> costliestFirst =
        groups.stream()
            .sorted(Comparator.comparingDouble(group -> -group.check().costs().total().mean()))
            .toList();
    Optional<ComparisonCharts> compared =
        runs.comparison().map(ranked -> new ComparisonCharts(ranked, runs.names(), locale));
    for (int rank = 0; rank < costliestFirst.size(); rank++) {
      GroupRun.Solved group = costliestFirst.get(rank);
      String name = group.group().name();
      html.open("section id=\"" + ids.get(name) + '"').element("h2", name + ofLeader());
      var section = new SupplierSection(html, leader.run(), group, texts, locale);
      section.tables();
      if (rank < CHARTED_GROUPS) {
        otherLevels(name);
        compared
            .map(charts -> charts.ofGroup(name))
            .orElseGet(section::charts)
            .forEach(html::chart);
        section.itemCharts();
      }
      if (hasManyGroups()) {
        html.open("nav").link("suppliers", "All suppliers").close("nav");
      }
      html.close("section");
      monitor.progressed((rank + 1.0) / costliestFirst.size());
    }
  }

  private void otherLevels(String group) {
    for (int run = 0; run < runs.runs().size(); run++) {
      String heading = "The levels of " + runs.names().get(run);
      if (run != runs.leader()) {
        runs.checked(run)
            .run()
            .solved(group)
            .ifPresent(
                other ->
                    html.table(
                        heading
                            + ReviewDays.of(List.of(other))
                                .instruction(new Numbers(locale))
                                .map(". "::concat)
                                .orElse(""),
                        new GroupTables(other, locale).levels()));
      }
    }
  }

  private void appendix() {
    html.open("section id=\"terms\"").element("h2", "How to read this report").open("dl");
    List<Map.Entry<String, String>> terms = new ArrayList<>(TERMS);
    terms.add(1, Map.entry("Position", position()));
    if (anyGroup(solved -> solved.policy().hasWarningPoints())) {
      terms.add(1, Map.entry("Warning point", Words.WARNING_POINT));
    }
    if (anyGroup(solved -> solved.policy().reviewInterval() > 0)) {
      terms.add(
          1,
          Map.entry(
              "Order every", "Levels that come with order days are looked at on those days only."));
    }
    if (anyGroup(
        solved ->
            solved.group().items().stream()
                .anyMatch(item -> item.goal().cycleServiceLevel().isPresent()))) {
      terms.add(
          Map.entry(
              "Cycle service",
              "The share of an item's cycles, from one delivery to the next, without a stock-out."));
    }
    if (Scorecard.heldOut(leader.run()).isPresent()) {
      terms.add(
          Map.entry(
              "Held-out sales",
              "The last part of the history, replayed with levels that were set anew each week from the sales before it. This is what the method would have delivered on sales that it had not seen."));
    }
    terms.forEach(term -> html.element("dt", term.getKey()).element("dd", term.getValue()));
    html.close("dl");
    html.table(
        "How the levels were found",
        runs.comparison()
            .map(ranked -> comparisonTables(ranked).settings())
            .orElseGet(new RunTables(leader, locale)::settings));
    html.close("section");
  }

  private String position() {
    boolean backorders =
        anyGroup(solved -> solved.group().unmetDemand() == UnmetDemand.BACKORDERED);
    return "Stock on hand and on order" + (backorders ? ", less any backorders." : ".");
  }

  private boolean anyGroup(Predicate<GroupRun.Solved> test) {
    return runs.runs().stream().flatMap(stored -> stored.run().solved().stream()).anyMatch(test);
  }

  private ComparisonTables comparisonTables(Comparison comparison) {
    return new ComparisonTables(comparison, runs.names(), runs.runs(), locale, false);
  }

  private boolean hasManyGroups() {
    return leader.run().groups().size() > 1;
  }

  private String ofLeader() {
    return runs.comparison().isPresent() ? ", in " + runs.names().get(runs.leader()) : "";
  }

  private static String style() throws IOException {
    try (InputStream in = ReportPage.class.getResourceAsStream("report.css")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
