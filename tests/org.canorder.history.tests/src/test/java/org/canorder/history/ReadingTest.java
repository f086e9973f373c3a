package org.canorder.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.canorder.core.input.InputException;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.fit.Fit;
import org.canorder.history.fit.FitOptions;
import org.canorder.history.reading.SalesHistory;
import org.canorder.model.inventory.ModelItem;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Role;
import org.canorder.tables.dates.DateOrder;
import org.canorder.tables.write.Cell;
import org.canorder.tables.write.OutputTable;
import org.canorder.tables.write.TableWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Histories as people and programs write them. */
class ReadingTest extends HistoryTestCase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2024-03-14|0",
        "2024/3/14 06:00|0.25",
        "2024-03-14T18:00:00.000+02:00|0.75",
        "2024-03-14T12:00Z|0.5",
        "14.03.2024|0",
        "14. 3. 2024|0",
        "3/14/24 6:00 PM|0.75",
        "3/14/2024 12:00:00 AM|0",
        "14-Mar-24|0",
        "Thursday, March 14th, 2024|0",
        "14. März 2024|0",
        "mar. 14 mars 2024|0",
        "20240314|0",
        "45365|0",
        "45365,25|0.25",
        "2024年3月14日|0",
        "Thu Mar 14 06:00:00 UTC 2024|0.25",
        "14.03.2024 18.00|0.75",
        "20240314T060000|0.25"
      })
  void everyFormOfADateIsTheSameDay(String date, double time) throws IOException, InputException {
    CleanHistory history = clean("Datum;Artikel;Menge\n" + date + ";A;1\n");
    assertEquals(LocalDate.of(2024, 3, 14), history.start());
    assertEquals(time, item(history, "A").sales().day(0));
  }

  @Test
  void theLastLineCanSettleDatesAndNumbers() throws IOException, InputException {
    CleanHistory history =
        clean("date;item;qty\n" + "02/03/2024;A;1.250\n".repeat(200) + "02/13/2024;B;0,5\n");
    assertEquals(LocalDate.of(2024, 2, 3), history.start());
    assertEquals(250_000, item(history, "A").sold().units());
  }

  @Test
  void whatIsOpenOrContradictoryIsRefused() {
    refused(HEADER + "02/03/2024,A,1\n", "--date-order dmy if it is 2024-03-02");
    refused(HEADER + "13/03/2024,A,1\n03/14/2024,A,1\n", "row 2 has 13/03/2024");
    refused(HEADER + "2024-02-30,A,1\n", "row 2, date: \"2024-02-30\" is not a date");
    refused(HEADER + "2024-02-03,A,1,5\n", "more values than headers");
    refused(HEADER + "1900-01-01,A,1\n2024-01-01,A,1\n", "the limit is 20 years");
    refused("when,item,qty,paid\n2024-01-01,A,1,2024-01-09\n", "--column date=when");
    refused("date,item,qty,Qty\n2024-01-01,A,1,2\n", "could hold the quantity");
    refused("date;item;qty\n2024-01-01;A;1.250\n", "--decimal");
    refused(HEADER, "has no line");
  }

  @Test
  void rolesAndTheOrderCanBeStated() throws IOException, InputException {
    var options =
        new HistoryOptions(
            ReadOptions.DETECT.withColumns(
                Map.of(Role.DATE, "When", Role.ITEM, "what", Role.QUANTITY, "n", Role.GROUP, "")),
            Optional.of(DateOrder.DMY),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            true);
    CleanHistory history =
        clean("Sales by day\nwhen,what,n,supplier\n02/03/2024,007,4,X\nsoon,007,1,X\n", options);
    assertEquals(LocalDate.of(2024, 3, 2), history.start());
    assertEquals(new ItemKey("", "007"), history.items().get(0).key());
    assertEquals(Map.of(Fate.KEPT, 1L, Fate.UNREADABLE, 1L), history.lines());
  }

  @Test
  void readingCanBeCancelled() throws IOException {
    Path file = write(HEADER + daily("A", 0, 5000, 1));
    assertThrows(
        CancellationException.class,
        () -> SalesHistory.read(List.of(file), HistoryOptions.DETECT, Set.of(), rows -> false));
  }

  @ParameterizedTest
  @CsvSource({
    "2023-01;2023-02;2023-03, 90",
    "Jan-23;Feb-23;Mar-23, 90",
    "Dec;Jan;Feb, 90",
    "31.01.2023;28.02.2023;31.03.2023, 90",
    "2023-W01;2023-W02;2023-W03, 21",
    "Week 1;Week 2;Week 3, 21",
    "Q1 2023;Q2 2023;Q3 2023, 273"
  })
  void periodsAsColumnsGiveRateAndVariance(String periods, int days)
      throws IOException, InputException {
    CleanHistory history = clean("item;" + periods + ";Total\nA;20;30;40;90\nTotal;20;30;40;90\n");
    ModelItem item =
        Fit.of(history, FitOptions.PLAIN, Optional.empty()).items().get(new ItemKey("", "A"));
    assertEquals(1, history.items().size());
    assertEquals(90.0 * 365 / days, item.getDemand(), 1e-3);
    // The totals have variance 100 and mean 30, and a geometric size has E[X²]/E[X] = 2m − 1.
    assertEquals(100.0 / 30, 2 * item.getSizeMean() - 1, 1e-5);
  }

  @Test
  void aWorkbookReadsLikeCsv() throws IOException, InputException {
    Path file = folder.resolve("sales.xlsx");
    TableWriter.write(
        new OutputTable(
            List.of("date", "item", "quantity"),
            List.of(List.of(Cell.number(45_365.5), Cell.text("A"), Cell.number(1.125)))),
        file);
    assertEquals(
        clean(HEADER + "2024-03-14 12:00,A,1.125\n").items(),
        clean(List.of(file), HistoryOptions.DETECT, Cleaning.STANDARD).items());
  }

  @Test
  void damageGivesAMessageOrAHistoryButNoCrash() throws IOException {
    var random = new SplittableRandom(1);
    String letters = "0123456789-/.:, T\n;Wx";
    int refusals = 0;
    for (int trial = 0; trial < 300; trial++) {
      var text =
          new StringBuilder(
              trial % 2 == 0
                  ? HEADER + "2024-03-14 10:00,A,2\n15/03/24,A,-2\n45370,B,1.5\n"
                  : "item,2024-01,2024-02,2024-03\nA,1,0,3\n");
      random
          .ints(2, 4, text.length())
          .forEach(at -> text.setCharAt(at, letters.charAt(at * 31 % letters.length())));
      try {
        Fit.of(clean(text.toString()), FitOptions.PLAIN, Optional.empty());
      } catch (InputException e) {
        assertTrue(e.getMessage().contains(".csv"), e.getMessage());
        refusals++;
      }
    }
    assertTrue(refusals > 0 && refusals < 300);
  }
}
