package org.canorder.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.canorder.core.input.InputException;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.cleaning.Flag;
import org.canorder.history.reading.SalesHistory;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Role;
import org.canorder.tables.TableLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which lines of a made-up export are demand, and what is said of the others. */
class ExportsTest extends HistoryTestCase {
  @ParameterizedTest
  @CsvSource({
    "Cancelled,STATUS_CANCELLED",
    "wc-failed,STATUS_CANCELLED",
    "voided,STATUS_CANCELLED",
    "Refunded,STATUS_REFUNDED",
    "Quotation Sent,STATUS_DRAFT",
    "partially_refunded,KEPT",
    "Not cancelled,KEPT",
    "pending,KEPT"
  })
  void aStatusDecidesALinesFate(String status, Fate fate) throws IOException, InputException {
    CleanHistory history =
        clean("date,item,qty,Status\n2025-01-02,A,1,paid\n2025-01-03,A,2," + status + "\n");
    assertEquals(fate == Fate.KEPT ? 2 : 1, history.count(fate));
  }

  @ParameterizedTest
  @CsvSource({
    "Docstatus,1,2,STATUS_CANCELLED",
    "Docstatus,1,0,STATUS_DRAFT",
    "Billing Type,F2,RE,STATUS_REFUNDED",
    "Status,1,2,KEPT"
  })
  void aCodeMeansWhatItsHeaderSays(String header, String sale, String code, Fate fate)
      throws IOException, InputException {
    CleanHistory history =
        clean(
            "date,item,qty,%s\n2025-01-02,A,1,%s\n2025-01-03,A,2,%s\n"
                .formatted(header, sale, code));
    assertEquals(fate == Fate.KEPT ? 2 : 1, history.count(fate));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date,item,Qty,UOM,Stock Qty;2025-01-02,A,1,Box,12|quantity=Stock Qty",
        "Date,Item,Qty,Price Point Name;2025-01-02,Shirt,1,S;2025-01-02,Shirt,1,L|their variants in",
        "Item,Measure,Jan 2025,Feb 2025;A,Qty,1,2;A,Revenue,10,20|several rows of one item"
      })
  void whatMayBeMiscountedIsPointedOut(String rows, String words)
      throws IOException, InputException {
    warns(clean(rows.replace(';', '\n')), words);
  }

  @Test
  void aLedgerWithoutKindsOfMovementSaysThatAllCount() throws IOException, InputException {
    warns(clean(HEADER + "2025-01-02,A,-1\n", selling(SalesSign.NEGATIVE)), "also a transfer");
  }

  @Test
  void aLineAnOrderIsRefused() {
    refused(
        "Date,Product(s),Items sold\n2025-01-02,\"1× Peg, 2× Hook\",3\n", "a line for each item");
  }

  @Test
  void quartersBetweenMonthsAreTheirTotals() throws IOException, InputException {
    assertEquals(
        Map.of("A", 10.0),
        units(clean("Item,Jan 2025,Feb 2025,Mar 2025,Q1 2025,Apr 2025\nA,1,2,3,6,4\n")));
  }

  @Test
  void statusesThatTheUserListsCountWhateverTheyMean() throws IOException, InputException {
    String lines =
        "date,item,qty,Status\n2025-01-02,A,1,paid\n2025-01-03,A,2,refunded\n2025-01-04,A,4,held\n";
    assertEquals(Map.of("A", 3.0), units(clean(lines, where("status=Paid,refunded"))));
    assertEquals(Map.of("A", 1.0), units(clean(lines, where("Status!=held"))));
    warns(clean(lines, where("Status!=hold")), "\"hold\", which no row has");
  }

  @Test
  void anOrdersLaterLinesTakeItsDateAndStatus() throws IOException, InputException {
    assertEquals(
        Map.of("A", 1.0, "B", 2.0),
        units(
            clean(
                """
        Order Reference,Order Date,Status,Order Lines/Product,Order Lines/Quantity
        S1,2025-01-02,Sales Order,A,1
        ,,,B,2
        S2,2025-01-03,Cancelled,A,4
        ,,,B,8
        """)));
  }

  @Test
  void anItemHeadsItsBlockPastSubtotals() throws IOException, InputException {
    assertEquals(
        Map.of("A", 7.0, "B", 24.0),
        units(
            clean(
                "SKU,Date,Qty\nA,2025-01-02,1\n,2025-01-03,2\n,,2\n,2025-01-04,4\n,,7\nB,2025-01-02,8\n,2025-01-05,16\n,,24\n,,31\n")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",Total,3",
        "2025-01-31,Total,3",
        "Total,,3",
        "2025-01-31,A Total,3",
        "2025-01-31,Grand total,3",
        ",,3",
        "Jan Total,A,3",
        "2025-01-31,Summe,3",
        ",*,3"
      })
  void aRowOfTotalsIsNoSale(String total) throws IOException, InputException {
    CleanHistory history = clean(HEADER + "2025-01-02,A,1\n2025-01-03,A,2\n" + total + "\n");
    assertEquals(Map.of(Fate.KEPT, 2L, Fate.TOTAL, 1L), history.lines());
  }

  @Test
  void aProductMayHaveTotalInItsName() throws IOException, InputException {
    assertEquals(
        Map.of("A", 3.0, "Colgate Total", 3.0),
        units(clean(HEADER + "2025-01-02,A,3\n2025-01-03,Colgate Total,3\n")));
  }

  @ParameterizedTest
  @CsvSource({
    "To,Partners/Customers,WH/Stock,Virtual Locations/Inventory adjustment",
    "Entry Type,Sale,Purchase,Transfer",
    "What,OUT,IN,OUT"
  })
  void anUnsignedLedgerIsToldByItsKindsOfMovement(
      String header, String sale, String receipt, String other) throws IOException, InputException {
    CleanHistory history =
        clean(
            "date,item,qty,%s\n2025-01-02,A,100,%s\n2025-01-03,A,2,%s\n2025-01-04,A,0,%s\n"
                .formatted(header, receipt, sale, other));
    assertEquals(Map.of("A", 2.0), units(history));
    warns(history, "these count as demand: " + sale);
  }

  @Test
  void aSignedLedgerKeepsIssuesAndTheirReversals() throws IOException, InputException {
    CleanHistory history =
        clean(
            "date,item,qty,Movement type\n2025-01-02,A,-5,601\n2025-01-03,A,-7,601\n2025-01-04,A,7,602\n2025-01-05,A,90,101\n2025-01-06,A,-30,311\n",
            selling(SalesSign.NEGATIVE));
    assertEquals(5, item(history, "A").kept().units());
    assertEquals(
        Map.of(
            Fate.KEPT,
            1L,
            Fate.CANCELLED,
            1L,
            Fate.CANCELLATION,
            1L,
            Fate.RECEIPT,
            1L,
            Fate.OTHER_MOVEMENT,
            1L),
        history.lines());
  }

  @Test
  void aLedgerOfReceiptsAloneIsRefused() {
    refused("date,item,qty,Movement type\n2025-01-02,A,5,101\n", "has no sale left");
  }

  @Test
  void aTableWithAnItemAColumnIsReadOnRequest() throws IOException, InputException {
    String months =
        "Month,Pegs,Pins,Total\n2025-01-31,1,8,9\n2025-02-28,2,,2\n2025-03-31,4,16,20\nTotal,7,24,31\n";
    refused(months, "give --column item=;");
    CleanHistory history =
        clean(months, HistoryOptions.of(ReadOptions.DETECT.withColumns(Map.of(Role.ITEM, ""))));
    assertEquals(Map.of("Pegs", 7.0, "Pins", 24.0), units(history));
    assertEquals(90, history.days());
  }

  @Test
  void weeklyTotalsCoverTheirWeeks() throws IOException, InputException {
    CleanHistory history = clean("Week ending,item,qty\n2025-01-12,A,70\n2025-01-19,A,60\n");
    assertEquals(LocalDate.of(2025, 1, 6), history.start());
    assertEquals(14, history.days());
  }

  @Test
  void repeatedLineIdsAreNamedAndCanBeLeftOut() throws IOException, InputException {
    String lines = "Line ID,date,item,qty\n7,2025-01-02,A,1\n8,2025-01-02,A,2\n8,2025-01-02,A,2\n";
    warns(clean(lines), "the same \"Line ID\"", "--leave-out repeats");
    assertEquals(3, item(clean(lines, leavingOut(Flag.REPEATS)), "A").kept().units());
  }

  @Test
  void overlappingExportsAreNamedAndCanBeJoined() throws IOException, InputException {
    List<Path> files =
        List.of(write(HEADER + daily("A", 0, 20, 1)), write(HEADER + daily("A", 15, 30, 1)));
    warns(
        clean(files, HistoryOptions.DETECT, Cleaning.STANDARD),
        "overlaps an earlier file, which has 5 lines");
    assertEquals(
        30,
        item(clean(files, HistoryOptions.DETECT, leavingOut(Flag.REPEATS)), "A").kept().units());
  }

  @Test
  void namesThatLookAlikeAreOneItem() throws IOException, InputException {
    assertEquals(
        1,
        clean(HEADER + "2025-01-02,Caf\u00e9 1,1\n2025-01-03,Cafe\u0301\u00a01,2\n")
            .items()
            .size());
  }

  @Test
  void tooManyRowsAreRefusedByTheirLimitBeforeAnyIsHeld() throws IOException {
    Path file = write(HEADER);
    Files.writeString(
        file, "250102,A,1\n".repeat(TableLimits.STREAMED_ROWS), StandardOpenOption.APPEND);
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> SalesHistory.read(List.of(file), HistoryOptions.DETECT, Set.of(), rows -> false));
    assertTrue(refusal.getMessage().contains("the limit of 20,000,000 rows"), refusal::getMessage);
  }

  @Test
  void anyExportInAnyNumberOfFilesGivesThePlainSumAndAccountsForEveryRow()
      throws IOException, InputException {
    for (int seed = 0; seed < 60; seed++) {
      var random = new Random(seed);
      Map<String, Double> expected = new HashMap<>();
      List<Path> files = new ArrayList<>();
      int rows = 0;
      for (int part = random.nextInt(3); part >= 0; part--) {
        List<String> headers =
            new ArrayList<>(
                List.of("Order date", "SKU", "Product name", "Qty", "Status", "Warehouse"));
        Collections.shuffle(headers, random);
        var text = new StringBuilder(String.join(",", headers));
        for (int line = 0; line < 25; line++) {
          String item = "P" + random.nextInt(4);
          int units = 1 + random.nextInt(9);
          String status = List.of("paid", "shipped", "cancelled", "draft").get(random.nextInt(4));
          String place = random.nextBoolean() ? "North" : "South";
          if ("South".equals(place) && status.matches("paid|shipped")) {
            expected.merge(item, (double) units, Double::sum);
          }
          Map<String, String> cells =
              Map.of(
                  "Order date",
                  START.plusDays(random.nextInt(400)).toString(),
                  "SKU",
                  item,
                  "Product name",
                  "Peg",
                  "Qty",
                  Integer.toString(units),
                  "Status",
                  status,
                  "Warehouse",
                  place);
          text.append(headers.stream().map(cells::get).collect(Collectors.joining(",", "\n", "")));
          rows++;
        }
        files.add(write(text.toString()));
      }
      CleanHistory history = clean(files, where("Warehouse=South"), Cleaning.STANDARD);
      assertEquals(expected, units(history), "seed " + seed);
      assertEquals(rows, history.linesRead(), "seed " + seed);
    }
  }
}
