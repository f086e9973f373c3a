package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Made-up sales of exactly 2 units a day, so the next 52 weeks bring 728. */
class AdjustmentsTest extends ProductTestCase {
  private static final String MODEL = "shop.inventory";

  @Test
  void anAdjustmentCountsOnceSurvivesTheNextWeekAndCanBeRemoved() throws IOException {
    write("items.csv", "item,replaces\nNew,Old\n");
    write("fair.csv", "Ware;Von;Bis;Menge\nNew;24.06.2024;30.06.2024;100\n");
    assertArrayEquals(
        new double[] {0, 828},
        forecast(
            sales(0, 140),
            "--items",
            "items.csv",
            "--adjustments",
            "fair.csv",
            "--column",
            "item=Ware"),
        2);
    assertArrayEquals(
        new double[] {0, 828}, forecast(sales(140, 147), "--adjustments", "fair.csv"), 2);
    canorder.run("convert", MODEL, "kept.csv", "--adjustments").exiting(0);
    assertEquals(
        "All items,New,2024-06-24,2024-06-30,,100,,,",
        Files.readAllLines(folder.resolve("kept.csv")).get(1));
    assertArrayEquals(new double[] {0, 728}, forecast(sales(147, 154), "--forget-adjustments"), 2);
  }

  private double[] forecast(String sales, String... options) throws IOException {
    return canorder
        .run(
            Stream.concat(
                    Stream.of("fit", sales, "--out", MODEL, "--format", "csv"), Stream.of(options))
                .toArray(String[]::new))
        .numbers("forecast");
  }

  private String sales(int from, int to) throws IOException {
    return write(
        "sales.csv",
        "date,item,quantity\n"
            + IntStream.range(from, to)
                .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + ",Old,2\n")
                .collect(Collectors.joining()));
  }
}
