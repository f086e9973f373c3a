package org.canorder.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.canorder.core.input.InputException;

/** Time against the number of groups. */
final class WarehouseBenchmarks {
  private static final int ITEMS = 20;
  private static final int MOST_DEMAND = 6;

  private WarehouseBenchmarks() {}

  static void groups() throws IOException, InterruptedException, InputException {
    Path folder = Files.createTempDirectory("groups");
    try {
      int cores = Runtime.getRuntime().availableProcessors();
      double hundred = optimize(folder, 100, cores);
      double thousand = optimize(folder, 1000, cores);
      Measure.print("Ten times the groups take %.1f times as long", thousand / hundred);
    } finally {
      Measure.delete(folder);
    }
  }

  /** Writes a made-up warehouse of slow movers, whose first groups are the same at any size. */
  static Path warehouse(Path folder, int groups, int items, int mostDemand) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<String> rows = new ArrayList<>();
    rows.add(
        "group,item,demand,unit_price,holding_rate,item_order_cost,group_order_cost,lead_time_days,fill_rate");
    for (int group = 1; group <= groups; group++) {
      int orderCost = random.nextInt(50, 300);
      int leadTime = random.nextInt(7, 29);
      for (int item = 1; item <= items; item++) {
        rows.add(
            String.format(
                Locale.ROOT,
                "G%d,I%d,%d,%d,0.25,5,%d,%d,0.95",
                group,
                item,
                random.nextInt(mostDemand / 5, mostDemand + 1),
                random.nextInt(20, 200),
                orderCost,
                leadTime));
      }
    }
    return Files.write(folder.resolve("warehouse.csv"), rows);
  }

  private static double optimize(Path folder, int groups, int cores)
      throws IOException, InterruptedException, InputException {
    String model = warehouse(folder, groups, ITEMS, MOST_DEMAND).toString();
    Path out = folder.resolve("warehouse.run");
    double[] seconds =
        Measure.medianSeconds(
            1,
            () -> Measure.canorder("optimize", model, "--effort=quick", "--out=" + out),
            () -> Measure.canorder("compare", out.toString(), out.toString()));
    Measure.print(
        "%,5d groups of %d items: %.0f s on %d cores, %,.0f groups an hour a core; the run has %.0f MB, and two such are compared in %.1f s",
        groups,
        ITEMS,
        seconds[0],
        cores,
        groups * 3600 / seconds[0] / cores,
        Files.size(out) / 1e6,
        seconds[1]);
    return seconds[0];
  }
}
