package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Models of many groups: their summary, and runs that are cut short. */
class WarehouseTest extends ProductTestCase {
  private static final String[] SAVED = {
    "optimize", "many.csv", "--effort=quick", "--threads=1", "--format=csv", "--out=a.run"
  };

  @BeforeEach
  void expectLongRuns() {
    canorder = canorder.forLongRuns();
  }

  @Test
  void aRunThatIsKilledAndStoppedGoesOnToTheUninterruptedResult()
      throws IOException, InterruptedException {
    warehouse(12);
    Outcome whole = canorder.run(SAVED).exiting(0);
    String file = Files.readString(folder.resolve("a.run"));
    SplittableRandom random = new SplittableRandom(1);
    for (int kill = 0; kill < 2; kill++) {
      startAndFinishSome(random.nextInt(1, 4)).destroyForcibly().waitFor();
      assertEquals(file, Files.readString(folder.resolve("a.run")));
    }
    Process stopped = startAndFinishSome(1);
    stopped.toHandle().destroy();
    Shell.finish(stopped).exiting(1).saying("Run the same command again");
    assertEquals(file, Files.readString(folder.resolve("a.run")));
    long kept = kept();
    Outcome resumed = canorder.run(SAVED).exiting(0).saying(kept + " of 12 groups done");
    assertEquals(whole.out(), resumed.out());
    assertEquals(
        List.of("a.run", "a.stopped.run", "many.csv"),
        Stream.of(folder.toFile().list()).sorted().toList());
  }

  @Test
  void manyGroupsAreSummedUpAndTheirItemsShownOnRequest() throws IOException {
    warehouse(6);
    Outcome items = canorder.run(SAVED);
    String total = String.format(Locale.ROOT, "Total 6 %,.1f", items.sum("cost"));
    String[] simulate = {"simulate", "many.csv", "--policy=a.run", "--effort=quick"};
    Outcome summary =
        canorder
            .run(simulate)
            .exiting(0)
            .printing("G5 1", total.substring(0, total.length() - 3), "--group NAME");
    assertFalse(summary.out().contains("Widget"), summary.out());
    canorder
        .run(with(simulate, "--group=G2"))
        .exiting(0)
        .printing("Widget", "Supplier's rules: packs of 2; a review every 7 days.");
    JsonObject json = canorder.run(with(simulate, "--format=json")).json();
    assertEquals(40 * items.sum("mean_stock"), json.get("stock_value").getAsDouble(), 1e-6);
    canorder
        .run("compare", "a.run", "a.run")
        .exiting(0)
        .printing("difference", "G5", "Total", "a.run 6");
  }

  private void warehouse(int groups) throws IOException {
    StringBuilder table =
        new StringBuilder(
            "group,item,demand,unit_price,holding_rate,item_order_cost,group_order_cost,lead_time_days,fill_rate,pack_size,review_days\n");
    for (int group = 0; group < groups; group++) {
      table
          .append('G')
          .append(group)
          .append(",Widget,")
          .append(30 + group)
          .append(",40,0.25,5,60,14,0.95,2,7\n");
    }
    write("many.csv", table.toString());
  }

  private Process startAndFinishSome(int groups) throws IOException, InterruptedException {
    long wanted = kept() + groups;
    Process process = canorder.start(SAVED);
    while (kept() < wanted) {
      assertTrue(process.isAlive(), "The run ended before it had kept its groups");
      TimeUnit.MILLISECONDS.sleep(2);
    }
    return process;
  }

  private long kept() {
    return Stream.of(folder.toFile().listFiles(File::isDirectory))
        .flatMap(journal -> Stream.ofNullable(journal.list()).flatMap(Stream::of))
        .filter(name -> name.endsWith(".group"))
        .count();
  }

  private static String[] with(String[] args, String more) {
    return Stream.concat(Stream.of(args), Stream.of(more)).toArray(String[]::new);
  }
}
