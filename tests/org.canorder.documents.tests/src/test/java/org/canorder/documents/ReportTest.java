package org.canorder.documents;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.Levels;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.Comparison;
import org.canorder.report.Medium;
import org.canorder.report.order.SupplierOrder.Missing;
import org.canorder.report.order.TodaysOrders;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.policy.PolicyTables;
import org.canorder.tables.stock.ItemStock;
import org.canorder.tables.stock.TodaysStock;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String MARKUP = "<b>&\"=1+1";
  private static final String QUOTED = "\"<b>&\"\"=1+1\"";
  private static final Levels AMPLE = new Levels(400, 600, 1000);
  private static final Levels SCANT = new Levels(0, 300, 600);

  @TempDir Path folder;

  @Test
  void thePageOpensOnItsConclusionAndShowsTheRules() throws IOException, InputException {
    String page =
        page(
            single(
                MadeUp.run(
                    folder,
                    SCANT,
                    ",pack_size,review_days",
                    List.of("Shop,A,25,7", "Shop,B,25,7"))));
    assertTrue(
        matches(page, "</h1>\\s*<p[^>]*>(.*?)</p>")
            .get(0)
            .matches("Not ready for use.*miss 2 service targets."),
        page);
    assertTrue(page.contains("every 7 days") && page.contains("<td>25</td>"), page);
  }

  @Test
  void aCheaperRunThatMissesTargetsDoesNotLeadAComparison() throws IOException, InputException {
    List<String> items = List.of("Shop,A", "Shop,B");
    StoredRun cheap = MadeUp.run(folder, SCANT, "", items);
    StoredRun sound = MadeUp.run(folder, AMPLE, "", items);
    assertTrue(cheap.run().cost().mean() < sound.run().cost().mean());
    ReportedRuns runs = ReportedRuns.of(List.of("cheap", "sound"), List.of(cheap, sound), 1);
    assertTrue(page(runs).contains("The levels of sound rank first."));
    GroupRun.Solved group = sound.run().solved().get(0);
    for (Path file : List.of(write(runs, "policy.csv"), write(runs, "report.xlsx"))) {
      ReadOptions options =
          file.endsWith("policy.csv")
              ? ReadOptions.DETECT
              : new ReadOptions(
                  Optional.empty(),
                  Optional.empty(),
                  Optional.empty(),
                  Optional.of("Policy"),
                  OptionNames.COMMAND_LINE);
      assertEquals(
          Map.of("Shop", group.policy()),
          PolicyTables.read(file, options, List.of(group.group())).value());
    }
  }

  @Test
  void targetsAreCountedOverTheGroupsThatAreCompared() throws IOException, InputException {
    // The levels that serve the shop cannot bridge the rare reviews of the depot.
    StoredRun both = MadeUp.run(folder, AMPLE, ",review_days", List.of("Shop,A,1", "Depot,B,300"));
    StoredRun dearer = MadeUp.run(folder, AMPLE.shifted(500), ",review_days", List.of("Shop,A,1"));
    assertEquals(1, both.run().count(Verdict.MISSED));
    ReportedRuns runs = ReportedRuns.of(List.of("dearer", "both"), List.of(dearer, both), 1);
    Comparison.Entry entry = runs.comparison().orElseThrow().entries().get(1);
    assertEquals(
        List.of(1, 1, 0), List.of(entry.rank(), entry.count(Verdict.MET), entry.missedTargets()));
    assertTrue(page(runs).contains("both misses 1 target in groups that are not compared."));
    assertTrue(runs.conclusion(Locale.ROOT).startsWith("Not ready for use."));
  }

  @Test
  void manySuppliersAreAllLinkedButFewAreChartedAndNothingIsFetched()
      throws IOException, InputException {
    List<String> rows = IntStream.range(0, 30).mapToObj(group -> "G" + group + ",A").toList();
    String page = page(single(MadeUp.run(folder, AMPLE, "", rows)));
    List<String> ids = matches(page, " id=\"(.*?)\"");
    List<String> references = matches(page, "(?:href=\"|src=\"|url\\()([^\")]*)");
    assertEquals(ids.size(), ids.stream().distinct().count());
    assertTrue(
        references.stream()
            .allMatch(link -> link.startsWith("#") && ids.contains(link.substring(1))));
    assertEquals(30, references.stream().filter(link -> link.startsWith("#group")).count());
    assertEquals(1 + 5 * 3, matches(page, "(<svg)").size());
    assertFalse(page.contains("<script"));
  }

  @Test
  void markupInANameStaysTextInThePageAndItsCharts() throws IOException, InputException {
    StoredRun run = oddlyNamed();
    for (ReportedRuns runs :
        List.of(single(run), ReportedRuns.of(List.of(MARKUP, "other"), List.of(run, run), 1))) {
      String page = page(runs);
      assertFalse(page.contains("<b>&"));
      assertTrue(
          matches(page, "<title>(.*?)</title>").get(0).endsWith(": &lt;b&gt;&amp;&quot;=1+1"));
      assertTrue(matches(page, "<text[^>]*>(.*?)</text>").contains("&lt;b&gt;&amp;\"=1+1"));
    }
  }

  @Test
  void workbooksHoldNamesAsTextAndFiguresAsFormattedNumbers() throws IOException, InputException {
    StoredRun run = oddlyNamed();
    Path report = write(single(run), "report.xlsx");
    Map<String, Cell> item = firstRow(report, "Items");
    GroupRun.Solved group = run.run().solved().get(0);
    assertEquals(MARKUP, item.get("Item").asString());
    assertEquals(
        group.check().items().get(0).costs().total().mean(),
        item.get("Cost").asNumber().doubleValue());
    assertEquals("#,##0.00", item.get("Cost").getDataFormatString());
    assertEquals("0.00%", item.get("Fill rate").getDataFormatString());

    Path order = folder.resolve("order.xlsx");
    var stock =
        new TodaysStock(
            Map.of(MARKUP, Map.of(MARKUP, ItemStock.at(100), "=1+1", ItemStock.at(500))),
            List.of());
    new TodaysOrders(run, stock, Missing.SKIP, LocalDate.EPOCH, Locale.ROOT, Medium.PAGE)
        .write(order, false);
    assertEquals(MARKUP, firstRow(order, "Order").get("Group").asString());
    assertEquals(900 + 500, firstRow(order, "Totals").get("Value").asNumber().doubleValue() / 2);
    for (Path file : List.of(report, order)) {
      try (var workbook = new ReadableWorkbook(file.toFile())) {
        for (Sheet sheet : workbook.getSheets().toList()) {
          assertTrue(
              sheet.read().stream()
                  .flatMap(Row::stream)
                  .noneMatch(cell -> cell != null && cell.getType() == CellType.FORMULA));
        }
      }
    }
  }

  @Test
  void cancellingLeavesTheOldFile() throws IOException, InputException {
    ReportedRuns runs = single(MadeUp.run(folder, AMPLE, "", List.of("Shop,A")));
    Path file = Files.writeString(folder.resolve("report.html"), "old");
    Report.Monitor cancelling =
        share -> {
          if (share > 0) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class, () -> Report.write(runs, file, Locale.ROOT, cancelling));
    assertEquals("old", Files.readString(file));
  }

  private StoredRun oddlyNamed() throws IOException, InputException {
    StoredRun run =
        MadeUp.run(
            folder,
            AMPLE,
            ",description",
            List.of(QUOTED + "," + QUOTED + "," + QUOTED, QUOTED + ",=1+1,", "Shop,A,"));
    run.inputs().setName(MARKUP);
    run.inputs().setCurrency(MARKUP);
    return run;
  }

  private static ReportedRuns single(StoredRun run) {
    return new ReportedRuns(List.of("only"), List.of(run), Optional.empty());
  }

  private Path write(ReportedRuns runs, String name) throws IOException, InputException {
    Report.write(runs, folder.resolve(name), Locale.ROOT, Report.Monitor.NONE);
    return folder.resolve(name);
  }

  private String page(ReportedRuns runs) throws IOException, InputException {
    return Files.readString(write(runs, "report.html"));
  }

  private static List<String> matches(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static Map<String, Cell> firstRow(Path file, String sheet) throws IOException {
    try (InputStream in = Files.newInputStream(file);
        var workbook = new ReadableWorkbook(in, new ReadingOptions(true, false))) {
      List<Row> rows = workbook.findSheet(sheet).orElseThrow().read();
      return rows.get(1).stream()
          .filter(Objects::nonNull)
          .collect(
              Collectors.toMap(
                  cell -> rows.get(0).getCellText(cell.getColumnIndex()), cell -> cell));
    }
  }
}
