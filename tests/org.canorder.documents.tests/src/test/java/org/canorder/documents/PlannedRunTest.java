package org.canorder.documents;

import static org.canorder.documents.MadeUp.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.Effort;
import org.canorder.core.Forecasting;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Estimate;
import org.canorder.core.run.Achieved;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Outlook;
import org.canorder.core.run.Planned;
import org.canorder.core.run.Run;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.report.Headline;
import org.canorder.report.Medium;
import org.canorder.report.Numbers;
import org.canorder.report.order.SupplierOrder.Missing;
import org.canorder.report.order.TodaysOrders;
import org.canorder.report.run.HeldOutSummary;
import org.canorder.report.run.PlanTable;
import org.canorder.report.run.RunHeadlines;
import org.canorder.report.run.RunSummary;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.policy.PolicyTables;
import org.canorder.tables.stock.ItemStock;
import org.canorder.tables.stock.TodaysStock;
import org.canorder.tables.write.TableWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of, and ordered by, a run whose plan and held-out result are made up. */
class PlannedRunTest {
  private static final LocalDate START = LocalDate.of(2025, 1, 6);
  private static final int THREE_YEARS = 1095;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "2025-01-06, 100",
    "2025-01-12, 100",
    "2025-01-13, 110",
    "2026-01-04, 610",
    "2025-01-05, 100",
    "2026-01-14, 110",
    "2024-01-14, 110"
  })
  void anOrderFillsUpToTheLevelOfItsWeek(LocalDate date, double level)
      throws IOException, InputException {
    assertEquals(level - 5, orders(date).suppliers().get(0).ordered().get(0).quantity());
  }

  @Test
  void oldSalesAndBorrowedWeeksAreWarnedOf() throws IOException, InputException {
    assertEquals(List.of(), orders(START.minusDays(1)).staleness());
    assertEquals(List.of(), orders(START.plusDays(14)).staleness());
    assertSays(
        orders(START.plusDays(15)).warnings().get(0),
        "they end on 2025-01-05, 16 days before",
        "canorder fit");
    assertSays(
        orders(START.plusYears(1)).warnings().get(0),
        "2026-01-06 takes the levels of the same week",
        "2025-01-06");
  }

  @Test
  void anItemIsDueAsSoonAsItsWeeksForecastSays() throws IOException, InputException {
    // In the second week 14 units are forecast, and B lies 30 above its must-order point.
    assertEquals(
        15,
        orders(START.plusWeeks(1)).suppliers().get(0).waiting().get(0).daysLeft().orElseThrow(),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "0.95, 0.85, 92.5, reaches, GOOD",
    "0.89, 0.89, 89.0, narrowly misses, PLAIN",
    "0.99, 0.70, 91.8, misses, BAD"
  })
  void theHeldOutResultLeadsAndIsJudgedBothByUnitsAndByItems(
      double fast, double slow, String served, String verb, Headline.Tone tone)
      throws IOException, InputException {
    StoredRun run = planned(THREE_YEARS, heldOut(fast, slow));
    Headline first = new RunHeadlines(run.run(), "", Locale.ROOT).all().get(0);
    assertEquals(List.of(served + "%", tone), List.of(first.figure(), first.tone()));
    assertSays(
        lead(run),
        "On held-out sales, from 2024-01-08 to 2025-01-05, this method served " + served + "%",
        "That " + verb + " the target of 90%");
    assertEquals(
        tone != Headline.Tone.BAD, ReportedRuns.of(List.of("run"), List.of(run), 1).isSound());
  }

  @Test
  void onlyAPlainMissWarnsAndTheWarningLeavesTheFiguresToTheLead()
      throws IOException, InputException {
    var missed =
        new HeldOutSummary(planned(THREE_YEARS, heldOut(0.99, 0.70)).run(), "", Locale.ROOT);
    String warning = missed.warning(Medium.PAGE).orElseThrow();
    assertSays(warning, "Raise the targets", "A rolling backtest");
    assertFalse(warning.contains("%"), warning);
    assertSays(missed.lead(Medium.PAGE).get(0), "84.5% as the mean over items");
    assertFalse(missed.headline().orElseThrow().toString().contains("84.5%"));

    var near = new HeldOutSummary(planned(THREE_YEARS, heldOut(0.89, 0.89)).run(), "", Locale.ROOT);
    assertEquals(Optional.empty(), near.warning(Medium.PAGE));
  }

  @Test
  void aShortHistorySaysWhatItCannotTell() throws IOException, InputException {
    assertSays(
        lead(planned(100, Optional.empty())),
        "not tried on held-out sales",
        "With 100 days of sales",
        "the season cannot be known");
    assertSays(lead(planned(500, heldOut(1, 1))), "seen only once");
    assertFalse(lead(planned(THREE_YEARS, heldOut(1, 1))).contains("season"));
  }

  @Test
  void aCostThatRestsOnAHistoryIsRoundedAndHasNoInterval() throws IOException, InputException {
    StoredRun run = planned(THREE_YEARS, heldOut(1, 1));
    Numbers numbers = Numbers.forRun(run.run(), Locale.ROOT);
    assertEquals(
        List.of("about 9,900", "about 10,400", "about 14,000,000", "about 42"),
        Stream.of(9876.5, 10_351.0, 13_960_000.0, 42.3)
            .map(cost -> numbers.money(Estimate.around(cost, 1)))
            .toList());

    String page = MadeUp.page(folder, run);
    assertSays(
        page,
        "class=\"conclusion\">On held-out sales",
        "Simulated, if demand is as modelled",
        "Levels of A over the year");
    assertFalse(Pattern.compile("[^%] ± \\d").matcher(page).find(), page);
  }

  @Test
  void statedDemandHasNoLeadAndKeepsItsIntervals() throws IOException, InputException {
    StoredRun run = steady();
    assertEquals("", lead(run));
    assertSays(new RunSummary(run.run(), Locale.ROOT).cost(), " ± ");
  }

  @Test
  void aWrittenPlanReadsBackTheSame() throws IOException, InputException {
    for (StoredRun run : List.of(planned(THREE_YEARS, Optional.empty()), steady())) {
      GroupRun.Solved group = run.run().solved().get(0);
      Path file = folder.resolve("plan.csv");
      TableWriter.write(PlanTable.of(run.run()), file);
      assertSays(Files.readString(file), "group,item,from,must_order,can_order,order_up_to");
      assertEquals(
          group.plan().steps(),
          PolicyTables.readPlans(file, ReadOptions.DETECT, List.of(group.group()))
              .value()
              .get("Shop")
              .steps());
    }
  }

  private TodaysOrders orders(LocalDate date) throws IOException, InputException {
    var stock =
        new TodaysStock(
            Map.of("Shop", Map.of("A", ItemStock.at(5), "B", ItemStock.at(50))), List.of());
    return new TodaysOrders(
        planned(THREE_YEARS, Optional.empty()),
        stock,
        Missing.SKIP,
        date,
        Locale.ROOT,
        Medium.COMMAND_LINE);
  }

  private static String lead(StoredRun run) {
    return String.join(" ", new HeldOutSummary(run.run(), "", Locale.ROOT).lead(Medium.PAGE));
  }

  /** A sells three times as much as B. */
  private static Optional<Achieved> heldOut(double fast, double slow) {
    return Optional.of(
        new Achieved(
            START.minusWeeks(Plan.WEEKS),
            7 * Plan.WEEKS,
            1234,
            20,
            List.of(
                new Achieved.Service(300, fast, 1, 50), new Achieved.Service(100, slow, 1, 20))));
  }

  private StoredRun steady() throws IOException, InputException {
    return MadeUp.run(folder, new Levels(400, 500, 900), "", List.of("Shop,A", "Shop,B"));
  }

  /** S starts at 100 and rises by 10 a week; the forecast starts at 7 and rises by 7. */
  private StoredRun planned(int historyDays, Optional<Achieved> heldOut)
      throws IOException, InputException {
    StoredRun steady = steady();
    GroupRun.Solved solved = steady.run().solved().get(0);
    var sales = new SalesLines(0, new double[] {1, 50}, 10, 10);
    Group group =
        solved
            .group()
            .withItems(solved.group().items().stream().map(item -> item.withSales(sales)).toList())
            .withForecasting(
                new Forecasting(
                    new SalesCalendar(START.minusDays(historyDays), historyDays, Optional.empty()),
                    List.of()));
    var plan =
        new Plan(
            IntStream.range(0, Plan.WEEKS)
                .mapToObj(
                    week ->
                        new Plan.Step(
                            START.plusWeeks(week),
                            Policy.of(2, item -> new Levels(20, 30, 100 + 10 * week))))
                .toList(),
            true);
    var weeks =
        new Outlook.Weeks(
            IntStream.rangeClosed(1, Plan.WEEKS).mapToObj(week -> 7.0 * week).toList(),
            Collections.nCopies(Plan.WEEKS, 1.0));
    GroupRun run =
        new GroupRun.Solved(
            group,
            plan.at(START),
            solved.check(),
            solved.proposal(),
            List.of(),
            solved.baseline(),
            Optional.of(
                new Planned(plan, new Outlook(START, List.of(weeks, weeks)), heldOut, List.of())));
    var method = new Method("direct", "Direct search", "", Map.of(), false, false);
    return new StoredRun(
        steady.inputs(),
        new Run(method, 1, Effort.QUICK, false, Duration.ZERO, List.of(run)),
        "1.0.0",
        "items.csv");
  }
}
