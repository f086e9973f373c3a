package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The whole method, replayed by the product on made-up sales with a season. */
class RollingBacktestTest extends ProductTestCase {
  private static final LocalDate START = LocalDate.of(2022, 1, 3);
  private static final LocalDate FROM = START.plusWeeks(106);
  private static final LocalDate CHANGE = FROM.plusWeeks(6);
  private static final LocalDate END = FROM.plusWeeks(12);
  private static final List<String> LEVELS = List.of("must_order", "can_order", "order_up_to");

  @BeforeEach
  void writeTables() throws IOException {
    write(
        "items.csv",
        """
        item,unit_price,holding_rate,item_order_cost,group_order_cost,lead_time_days,fill_rate
        A,8,0.25,2,20,7,0.98
        B,20,0.25,2,20,7,0.98
        C,4,0.25,2,20,14,0.98
        """);
    write("sales.csv", sales(END, ""));
  }

  @Test
  void noLevelMovesWithTheSalesAfterIt() throws IOException {
    write("other.csv", sales(CHANGE, END.minusDays(1) + ",A,900\n" + CHANGE + ",B,400\n"));
    roll("items.csv", "sales.csv", "--plan", "plan.csv").exiting(0);
    // Cleaning would take these lines for outliers, and C for an item that has stopped.
    roll("items.csv", "other.csv", "--plan", "other-plan.csv", "--leave-out", "outliers,stopped")
        .exiting(0)
        .saying("only hindsight tells");

    Predicate<String> known = row -> !LocalDate.parse(row.split(",")[2]).isAfter(CHANGE);
    assertEquals(3 * 7, rows("plan.csv", known).size());
    assertEquals(rows("plan.csv", known), rows("other-plan.csv", known));
    assertNotEquals(rows("plan.csv", known.negate()), rows("other-plan.csv", known.negate()));
  }

  @Test
  void theLevelsOfADayAreThoseOfAFitUpToItAndARun() throws IOException {
    Outcome first = optimized(FROM);
    roll("m.inventory", "sales.csv", "--plan", "plan.csv").exiting(0);
    Outcome later = optimized(CHANGE);

    for (int level = 0; level < LEVELS.size(); level++) {
      assertArrayEquals(first.numbers(LEVELS.get(level)), levels(FROM, level));
      for (int item = 0; item < 3; item++) {
        assertEquals(
            later.numbers(LEVELS.get(level))[item],
            levels(CHANGE, level)[item],
            0.15 * later.numbers("order_up_to")[item]);
      }
    }
  }

  @Test
  void aPlainBacktestOfTheLevelsUsedGivesTheSameResultAndSoDoesARival() throws IOException {
    write("present.csv", "item,min,max\nA,60,200\nB,20,80\nC,30,120\n");
    JsonObject rolled =
        roll(
                "items.csv",
                "sales.csv",
                "--plan",
                "plan.xlsx",
                "--policy",
                "present.csv",
                "--format",
                "json")
            .json();
    assertEquals(FROM.toString(), rolled.get("from").getAsString());
    JsonArray contenders = rolled.getAsJsonArray("contenders");

    for (Map.Entry<String, Integer> table : Map.of("plan.xlsx", 0, "present.csv", 2).entrySet()) {
      JsonObject plain =
          canorder
              .run(
                  "backtest",
                  "items.csv",
                  "--history",
                  "sales.csv",
                  "--from",
                  FROM.toString(),
                  "--policy",
                  table.getKey(),
                  "--format",
                  "json")
              .json();
      for (String figure : List.of("cost", "fill_rate")) {
        assertEquals(
            plain.get(figure).getAsDouble(),
            contenders.get(table.getValue()).getAsJsonObject().get(figure).getAsDouble(),
            1e-6);
      }
    }
  }

  @Test
  void optionsThatDoNotGoTogetherAreRefused() throws IOException {
    canorder
        .run("backtest", "items.csv", "--history", "sales.csv")
        .refusing("--policy", "--rolling");
    canorder
        .run(
            "backtest", "items.csv", "--history", "sales.csv", "--policy", "p.csv", "--every", "14")
        .refusing("Only a rolling backtest has --every");
    canorder
        .run(
            "backtest",
            "items.csv",
            "--history",
            "sales.csv",
            "--rolling",
            "--from",
            START.toString())
        .refusing("nothing to have learnt from");
  }

  private Outcome roll(String model, String history, String... options) throws IOException {
    return canorder.run(
        Stream.concat(
                Stream.of(
                    "backtest",
                    model,
                    "--history",
                    history,
                    "--rolling",
                    "--from",
                    FROM.toString(),
                    "--effort",
                    "quick"),
                Stream.of(options))
            .toArray(String[]::new));
  }

  private Outcome optimized(LocalDate day) throws IOException {
    Files.deleteIfExists(folder.resolve("m.inventory"));
    canorder
        .run(
            "fit",
            "sales.csv",
            "--items",
            "items.csv",
            "--until",
            day.minusDays(1).toString(),
            "--out",
            "m.inventory")
        .exiting(0);
    return canorder
        .run("optimize", "m.inventory", "--effort", "quick", "--format", "csv")
        .saying("On held-out sales");
  }

  private double[] levels(LocalDate day, int level) throws IOException {
    return rows("plan.csv", row -> row.contains(day.toString())).stream()
        .mapToDouble(row -> Double.parseDouble(row.split(",")[3 + level]))
        .toArray();
  }

  private List<String> rows(String plan, Predicate<String> wanted) throws IOException {
    return Files.readAllLines(folder.resolve(plan)).stream().skip(1).filter(wanted).toList();
  }

  /** The same lines up to any day, and then some others. */
  private static String sales(LocalDate end, String more) {
    var random = new Random(1);
    var lines = new StringBuilder("date,item,quantity\n");
    for (LocalDate day = START; day.isBefore(end); day = day.plusDays(1)) {
      double season = 1 + 0.5 * Math.sin(2 * Math.PI * day.getDayOfYear() / 365);
      lines.append("%s,A,%d\n".formatted(day, 1 + random.nextInt((int) (12 * season))));
      for (String item : List.of("B", "C")) {
        if (random.nextDouble() < 0.5 * season) {
          lines.append("%s,%s,%d\n".formatted(day, item, 1 + random.nextInt(5)));
        }
      }
    }
    return lines + more;
  }
}
