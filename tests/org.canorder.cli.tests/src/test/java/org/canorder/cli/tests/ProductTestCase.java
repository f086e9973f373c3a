package org.canorder.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

  /** Two made-up groups, of which the thesis's strategies can handle only North. */
  String twoGroups() throws IOException {
    return write(
        "two.csv",
        COLUMNS
            + "North,A,400,2,10,50,14,0.1,\nNorth,B,300,3,10,50,14,0.1,\nSouth,C,200,2,10,50,7,,0.95\n");
  }
}
