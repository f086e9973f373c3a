package org.canorder.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test the built product, and an empty folder to run it in. */
class ProductTestCase {
  static final String SUMERBANK = Shell.example("sumerbank.inventory");
  static final String COLUMNS =
      "group,item,demand,holding_cost,item_order_cost,group_order_cost,lead_time_days,max_stockout_probability,fill_rate\n";

  @TempDir Path folder;
  Shell canorder;

  @BeforeEach
  void findProduct() throws IOException {
    canorder = Shell.canorder(folder);
  }

  String write(String name, String content) throws IOException {
    Files.writeString(folder.resolve(name), content);
    return name;
  }

  /** Two made-up groups, of which the thesis's strategies refuse South: its orders are free. */
  String twoGroups() throws IOException {
    return write(
        "two.csv",
        COLUMNS
            + "North,A,400,2,10,50,14,0.1,\nNorth,B,300,3,10,50,14,0.1,\nSouth,C,200,2,0,0,7,,0.95\n");
  }

  /** A forecast model of twenty made-up weeks, in which two items sell more and more. */
  Outcome fitGrowingSales(String model) throws IOException {
    StringBuilder sales = new StringBuilder("date,item,quantity\n");
    for (int day = 0; day < 140; day++) {
      LocalDate date = LocalDate.of(2025, 1, 6).plusDays(day);
      sales.append(date + ",A," + (5 + day / 7) + "\n" + date + ",B," + (1 + day / 28) + "\n");
    }
    String items = COLUMNS.replace("demand,", "") + ",A,2,10,50,14,,0.95\n,B,3,10,50,14,,0.95\n";
    return canorder
        .run(
            "fit",
            write("growing.csv", sales.toString()),
            "--items",
            write("costs.csv", items),
            "--out",
            model,
            "--format=csv")
        .exiting(0);
  }
}
