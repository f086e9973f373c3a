package org.canorder.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the built product on the made-up files under {@code trials}, each a kind that people have.
 */
class TrialsTestCase extends ProductTestCase {
  static final String MODEL = "shop.inventory";
  private static final List<String> DEFAULTS =
      List.of(
          "lead_time_days=14",
          "fill_rate=0.98",
          "unit_price=9",
          "holding_rate=0.25",
          "group_order_cost=300",
          "item_order_cost=10");

  static String trial(String name) {
    return Shell.ROOT
        .resolve("tests/org.canorder.cli.tests/src/test/resources/trials")
        .resolve(name)
        .toString();
  }

  /** Fits a new model that is complete, and prints CSV. */
  Outcome fit(String... arguments) throws IOException {
    Files.deleteIfExists(folder.resolve(MODEL));
    List<String> words = new ArrayList<>(List.of("fit", "--out", MODEL, "--format", "csv"));
    DEFAULTS.forEach(pair -> words.addAll(List.of("--default", pair)));
    words.addAll(List.of(arguments));
    return canorder.run(words.toArray(String[]::new));
  }
}
