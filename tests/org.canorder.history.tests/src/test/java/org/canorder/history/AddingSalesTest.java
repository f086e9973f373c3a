package org.canorder.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.fit.Fit;
import org.canorder.history.fit.FitOptions;
import org.canorder.model.ModelFiles;
import org.canorder.model.values.DemandKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The measure is a fresh fit of one export that has all the days. */
class AddingSalesTest extends RefitTestCase {
  private static final String GROUPED = "date,supplier,item,quantity\n";

  @ParameterizedTest
  @ValueSource(ints = {100, 93, 40})
  void aLaterExportGivesWhatAllTheSalesGiveAndCanBeRepeated(int from)
      throws IOException, InputException {
    Fit added = refit(fit(sales(0, 100)), sales(from, 107));
    assertSameModel(fit(sales(0, 107)), added);
    assertSameModel(added, refit(added, sales(from, 107)));
    assertEquals(sales(from, 107).lines().count() - 1, added.history().linesRead());
    assertEquals(List.of(), added.history().warnings());
  }

  @Test
  void aReturnCancelsAKeptOrderOnlyOnce() throws IOException, InputException {
    String week = daily("A", 60, 67, 2) + daily("A", 61, 62, -5);
    Fit added = refit(fit(HEADER + daily("A", 0, 60, 5)), HEADER + week);
    assertEquals(59 + 7, named(added, "A").getSales().count());
    assertSameModel(added, refit(added, HEADER + week));
  }

  @Test
  void correctedDaysReplaceTheKeptOnesAndALossIsNamed() throws IOException, InputException {
    Fit added =
        refit(
            fit(HEADER + daily("A", 0, 60, 5) + daily("B", 0, 60, 1)),
            HEADER + daily("A", 58, 65, 6));
    assertSameModel(
        fit(HEADER + daily("A", 0, 58, 5) + daily("A", 58, 65, 6) + daily("B", 0, 58, 1)), added);
    warns(added.history(), "fewer units of B,");
  }

  @Test
  void aLateBookingDoesNotWipeOutTheDaysAfterIt() throws IOException, InputException {
    String week = daily("A", 20, 21, 9) + daily("A", 60, 67, 5);
    Fit added = refit(fit(HEADER + daily("A", 0, 60, 5)), HEADER + week);
    assertSameModel(fit(HEADER + daily("A", 0, 60, 5) + week), added);
    warns(added.history(), "only a few lines");
    assertSameModel(added, refit(added, HEADER + week));
  }

  @Test
  void suppliersCanComeInExportsOfTheirOwn() throws IOException, InputException {
    Fit first =
        refit(
            fit(GROUPED + daily("Mill,A", 0, 60, 5) + daily("Farm,B", 0, 60, 1)),
            GROUPED + daily("Mill,A", 60, 74, 5));
    warns(first.history(), "no item of Farm");
    assertSameModel(
        fit(GROUPED + daily("Mill,A", 0, 74, 5) + daily("Farm,B", 0, 74, 1)),
        refit(first, GROUPED + daily("Farm,B", 60, 74, 1)));
  }

  @Test
  void aMissingWeekIsRefusedUntilItIsConfirmed() throws IOException, InputException {
    Fit first = fit(sales(0, 100));
    refusedAfter(
        first,
        sales(107, 114),
        "the 7 days from 2023-04-11 to 2023-04-17",
        "--from 2023-01-01",
        "--from 2023-04-18");
    assertEquals(
        114,
        refit(first, sales(107, 114), dates(0, 200), FitOptions.PLAIN).model().getHistoryDays());
    assertEquals(
        7,
        refit(first, sales(107, 114), dates(107, 200), FitOptions.PLAIN).model().getHistoryDays());
    warns(refit(first, sales(104, 111)).history(), "the 4 days from 2023-04-11");
  }

  @Test
  void anOlderExportLeavesLaterSalesUnlessTheyAreCutOff() throws IOException, InputException {
    Fit all = fit(sales(0, 107));
    Fit again = refit(all, sales(0, 100));
    assertSameModel(all, again);
    warns(again.history(), "--until 2023-04-10");
    Cleaning until =
        new Cleaning(Optional.empty(), Optional.of(START.plusDays(103)), Set.of(), Set.of(), false);
    assertSameModel(fit(sales(0, 104)), refit(all, sales(0, 107), until, FitOptions.PLAIN));
    assertSameModel(fit(sales(0, 104)), refit(all, sales(90, 107), until, FitOptions.PLAIN));
  }

  @Test
  void oneMoreTotalContinuesTheKeptOnes() throws IOException, InputException {
    Fit weeks = fit(totals(Period.ofWeeks(1), 0, 20));
    assertEquals(Period.ofDays(7), weeks.model().getHistoryPeriod());
    assertSameModel(
        fit(totals(Period.ofWeeks(1), 0, 21)), refit(weeks, totals(Period.ofWeeks(1), 20, 21)));
    assertSameModel(
        fit(totals(Period.ofMonths(1), 0, 13)),
        refit(fit(totals(Period.ofMonths(1), 0, 12)), totals(Period.ofMonths(1), 12, 13)));
    assertSameModel(fit(totals(Period.ofWeeks(1), 0, 21)), refit(weeks, "item,2023-05-21\nA,20\n"));
    assertSameModel(
        fit(totals(Period.ofMonths(1), 0, 6)),
        refit(fit(totals(Period.ofMonths(1), 0, 5)), "item,Jun 2023\nA,20\n"));
    refusedAfter(weeks, totals(Period.ofWeeks(1), 21, 22), "the 7 days from 2023-05-21");
    refusedAfter(
        weeks,
        HEADER + daily("A", 140, 147, 1),
        "single sales, but the model keeps totals of 7 days");
    refusedAfter(weeks, HEADER + daily("A", 141, 142, 1), "do not fit together");
  }

  @Test
  void aResampledModelTakesOnlyTheNewExport() throws IOException, InputException {
    Fit second = refit(fit(sales(0, 120), asking(DemandKind.RESAMPLED)), sales(120, 240));
    assertSameModel(fit(sales(120, 240), asking(DemandKind.RESAMPLED)), second);
  }

  /** A sells daily with a time of day, B every third day, and C from day 102 on. */
  private static String sales(int from, int to) {
    return HEADER
        + IntStream.range(from, to)
            .mapToObj(
                day ->
                    START.plusDays(day)
                        + " 10:17,A,"
                        + (1 + day % 4)
                        + "\n"
                        + (day % 3 == 0 ? daily("B", day, day + 1, 0.7) : "")
                        + (day >= 102 ? daily("C", day, day + 1, 2) : ""))
            .collect(Collectors.joining());
  }

  private static String totals(Period period, int from, int to) {
    return HEADER
        + IntStream.range(from, to)
            .mapToObj(at -> START.plus(period.multipliedBy(at)) + ",A," + (20 + at % 5 * 9) + "\n")
            .collect(Collectors.joining());
  }

  private static Cleaning dates(int from, int until) {
    return new Cleaning(
        Optional.of(START.plusDays(from)),
        Optional.of(START.plusDays(until)),
        Set.of(),
        Set.of(),
        false);
  }

  private void refusedAfter(Fit earlier, String sales, String... words) {
    String message = assertThrows(InputException.class, () -> refit(earlier, sales)).getMessage();
    Stream.of(words).forEach(some -> assertTrue(message.contains(some), message));
  }

  private static void assertSameModel(Fit expected, Fit actual) throws IOException {
    assertEquals(textOf(expected), textOf(actual));
  }

  /** A model is named after its first file. */
  private static String textOf(Fit fit) throws IOException {
    return new String(ModelFiles.toBytes(fit.model()), StandardCharsets.UTF_8)
        .replace(fit.model().getName(), "");
  }
}
