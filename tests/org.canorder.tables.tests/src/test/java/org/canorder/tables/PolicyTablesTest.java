package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Item;
import org.canorder.core.ItemTerms;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.canorder.tables.policy.PolicyTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyTablesTest {
  private static final List<Group> GROUPS = List.of(group("North", "A", "B"), group("South", "A"));

  private static final String TRIGGER_HEADER =
      "group,item,must_order,can_order,order_up_to,warning_point,review_days\n";

  @TempDir Path folder;

  @Test
  void levelsFollowTheModelsOrderAndOtherColumnsDoNotCount() throws IOException, InputException {
    Loaded<Map<String, Policy>> loaded =
        read(
            GROUPS.subList(0, 1),
            """
        Group;Item;Must order;Can order;Order-up-to;version
        North;B;-2;0,5;1.200;1.5
        South;A;1;2;3;2.5
        North;A;1;1;2;3.5
        """);
    assertEquals(
        Map.of("North", new Policy(List.of(new Levels(1, 1, 2), new Levels(-2, 0.5, 1200)))),
        loaded.value());
    Fixtures.assertSays(loaded.warnings().get(0), "\"A\" of \"South\" in row 3");
  }

  @Test
  void theGroupMayBeLeftOutUnlessAnItemIsInTwo() throws IOException, InputException {
    String table = "item,must_order,can_order,order_up_to\nA,1,2,3\nB,4,5,6\n";
    assertEquals(
        new Levels(4, 5, 6), read(GROUPS.subList(0, 1), table).value().get("North").get(1));
    Fixtures.assertSays(faults(table).get(0), "row 2, group", "several groups");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SKU,Min,Max|12,60|12",
        "Product,Min Quantity,Max Quantity|12,60|12",
        "No.,Reorder Point,Maximum Inventory|12,60|12",
        "No.,Reorder Point,Reorder Quantity,Maximum Inventory|12,48,0|12",
        "Item Code,Reorder Level,Reorder Qty|12,48|12",
        "Artikel,Meldebestand,Höchstbestand|60,60|59"
      })
  void minAndMaxAreLevelsUnderTheirUsualHeaders(String header, String figures, double least)
      throws IOException, InputException {
    assertEquals(
        new Levels(least, least, 60),
        read(List.of(group("North", "A")), header + "\nA," + figures).value().get("North").get(0));
  }

  @Test
  void daysOfCoverAreNoLevels() {
    Fixtures.assertFaults(
        faults("Item,Min (days),Max (days)\nB,12,60\n"),
        "None looks like it",
        "None looks like it");
  }

  @Test
  void allFaultsAreListedByRowAndColumn() {
    List<String> faults =
        faults(
            """
        group,item,must_order,can_order,order_up_to
        North,A,5,2,9
        South,A,1,NaN,
        North,A,3,3,3
        """);
    Fixtures.assertFaults(
        faults,
        "row 2, can_order: the levels 5, 2, 9 are out of order",
        "row 3, can_order: \"NaN\"",
        "row 3, order_up_to: the cell is empty",
        "row 4, item: \"A\" already has levels in row 2",
        "row 4, order_up_to",
        "no levels for the item \"B\"");
  }

  @Test
  void aLevelThatNoStockCanHaveIsRefused() {
    Fixtures.assertSays(
        faults("group,item,must_order,can_order,order_up_to\nNorth,A,-1e308,2,3\n").get(0),
        "row 2, must_order",
        "too large for a level");
  }

  @Test
  void aMisspeltColumnIsPointedOut() {
    Fixtures.assertSays(
        faults("item,must_order,can_odrer,order_up_to\nA,1,2,3\n").get(0),
        "row 1, column C",
        "Did you mean can_order?");
  }

  @Test
  void aRowOfAPlanHoldsUntilItsItemsNextRow() throws IOException, InputException {
    Loaded<Map<String, Plan>> loaded =
        plans(
            """
        Group;Item;From;Min;Max
        North;A;17.03.2025;3;30
        North;B;10.03.2025;5;50
        South;A;;7;70
        North;A;03.03.2025;1;10
        """);
    Plan north = loaded.value().get("North");
    assertEquals(
        List.of(
            List.of(10.0, 50.0),
            List.of(10.0, 50.0),
            List.of(10.0, 50.0),
            List.of(30.0, 50.0),
            List.of(30.0, 50.0)),
        Stream.of("2024-06-01", "2025-03-03", "2025-03-16", "2025-03-17", "2026-03-04")
            .map(
                day ->
                    north.at(LocalDate.parse(day)).levels().stream()
                        .map(Levels::orderUpTo)
                        .toList())
            .toList());
    assertEquals(
        Plan.fixed(new Policy(List.of(new Levels(7, 7, 70)))), loaded.value().get("South"));
    Fixtures.assertSays(loaded.warnings().get(0), "\"B\" start later than the plan");
  }

  @Test
  void theFaultsOfAPlansDatesAreListedByRow() {
    String table =
        """
        group,item,from,must_order,can_order,order_up_to
        North,A,2025-03-03,1,2,3
        North,A,2025-03-03,1,2,4
        North,A,,1,2,4
        North,B,soon,1,2,3
        South,A,03/04/2025,1,2,3
        """;
    Fixtures.assertFaults(
        assertThrows(InputException.class, () -> plans(table)).faults(),
        "row 3, item: \"A\" already has levels from 2025-03-03 in row 2",
        "row 4, from: \"A\" has a date in only one of the rows 2 and 4",
        "row 5, from: \"soon\" is not a date",
        "row 6, from: \"03/04/2025\" does not show which part is the day");
  }

  @Test
  void aPlanIsRefusedWhereLevelsCannotChange() {
    Fixtures.assertFaults(
        faults(
            "group,item,from,min,max\nNorth,A,2025-03-03,1,3\nNorth,A,2025-03-10,1,4\nNorth,B,,1,3\nSouth,A,,1,3\n"),
        "has levels for several dates");
  }

  @Test
  void aWarningPointIsOptionalAndTheReviewDaysAreGivenOnceAGroup()
      throws IOException, InputException {
    assertEquals(
        Map.of(
            "North",
            new Policy(List.of(new Levels(-20, 5, 9, 4), new Levels(1, 2, 3)), 14.0 / 365),
            "South",
            new Policy(List.of(new Levels(1, 2, 3, 3)))),
        read(GROUPS, TRIGGER_HEADER + "North,A,-20,5,9,4,\nNorth,B,1,2,3,,14\nSouth,A,1,2,3,3,0\n")
            .value());
  }

  @ParameterizedTest
  @CsvSource({"Review (days)", "Review period (days)", "Days between reviews"})
  void reviewDaysAreReadUnderTheirUsualHeaders(String header) throws IOException, InputException {
    assertEquals(
        14.0 / 365,
        read(List.of(group("North", "A")), "SKU,Min,Max," + header + "\nA,1,5,14")
            .value()
            .get("North")
            .reviewInterval());
  }

  @Test
  void faultyWarningPointsAndReviewDaysAreListedByRow() {
    Fixtures.assertFaults(
        faults(TRIGGER_HEADER + "North,A,1,2,3,4,7\nNorth,B,1,2,3,0,14\nSouth,A,1,2,3,2,-7\n"),
        "row 2, warning_point: the warning point 4 is not between",
        "row 3, warning_point: the warning point 0 is not between",
        "row 3, review_days: 14 differs from 7 in row 2",
        "row 4, review_days: -7 cannot be");
  }

  @Test
  void reviewDaysAreAMultipleOfTheSuppliersButForRounding() throws IOException, InputException {
    List<Group> monthly = List.of(group("North", "A").withTerms(new GroupTerms(0, 0, 1.0 / 12)));
    String row = TRIGGER_HEADER + "North,A,1,2,3,,";
    assertEquals(
        2.0 / 12, read(monthly, row + "60.8").value().get("North").reviewInterval(), 1e-11);
    for (String days : List.of("56", "0.1")) {
      Fixtures.assertFaults(
          assertThrows(InputException.class, () -> read(monthly, row + days)).faults(),
          days + " is no multiple");
    }
  }

  @Test
  void inAPlanTheLatestRowThatStillHoldsGivesTheReviewDays() throws IOException, InputException {
    Plan north =
        plans(
                """
        group,item,from,min,max,review_days
        North,A,2025-03-03,1,3,7
        North,B,2025-03-03,1,3,7
        North,A,2025-03-10,1,4,
        North,A,2025-03-17,1,4,14
        North,A,2025-03-24,1,4,
        North,B,2025-03-24,1,4,
        South,A,,1,3,
        """)
            .value()
            .get("North");
    assertEquals(
        List.of(7L, 7L, 14L, 0L),
        north.steps().stream()
            .map(step -> Math.round(step.policy().reviewInterval() * 365))
            .toList());
  }

  @Test
  void levelsAboveACapAreKeptAndNamed() throws IOException, InputException {
    Group north = GROUPS.get(0);
    Group capped =
        north.withItems(
            north.items().stream()
                .map(item -> item.withTerms(ItemTerms.NONE.withMaxPosition(50)))
                .toList());
    var loaded = read(List.of(capped), "item,must_order,order_up_to\nA,1,50\nB,1,51\n");
    assertEquals(51, loaded.value().get("North").get(1).orderUpTo());
    Fixtures.assertFaults(loaded.warnings(), "level of \"B\" is above the max_position");
  }

  private Loaded<Map<String, Plan>> plans(String table) throws IOException, InputException {
    return PolicyTables.readPlans(
        Files.writeString(folder.resolve("plan.csv"), table), ReadOptions.DETECT, GROUPS);
  }

  private List<String> faults(String table) {
    return assertThrows(InputException.class, () -> read(GROUPS, table)).faults();
  }

  private Loaded<Map<String, Policy>> read(List<Group> groups, String table)
      throws IOException, InputException {
    return PolicyTables.read(
        Files.writeString(folder.resolve("policy.csv"), table), ReadOptions.DETECT, groups);
  }

  private static Group group(String name, String... items) {
    return new Group(
        name,
        10,
        Stream.of(items)
            .map(item -> new Item(item, 10, DemandSize.UNIT, 1, 1, 0, ServiceGoal.ofFillRate(0.9)))
            .toList());
  }
}
