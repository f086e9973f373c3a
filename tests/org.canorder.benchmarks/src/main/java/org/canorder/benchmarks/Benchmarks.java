package org.canorder.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.canorder.core.input.InputException;

/** Runs benchmarks by name. Each prints ratios within its own run, as machines differ. */
public final class Benchmarks {
  /** One benchmark. */
  @FunctionalInterface
  interface Benchmark {
    void run() throws IOException, InterruptedException, InputException;
  }

  private Benchmarks() {}

  /** Takes names separated by spaces, or "all". */
  public static void main(String[] args) throws IOException, InterruptedException, InputException {
    Map<String, Benchmark> known = new LinkedHashMap<>();
    known.put("simulator", SpeedBenchmarks::simulator);
    known.put("command", SpeedBenchmarks::command);
    known.put("items", SpeedBenchmarks::items);
    known.put("lost", SpeedBenchmarks::lostSales);
    known.put("trigger", SpeedBenchmarks::groupTrigger);
    known.put("history", HistoryBenchmark::fit);
    known.put("groups", WarehouseBenchmarks::groups);
    known.put("kill", KillBenchmark::run);
    known.put("cost", QualityBenchmarks::referenceProblems);
    known.put("rules", QualityBenchmarks::supplierRules);
    known.put("promise", QualityBenchmarks::randomProblems);
    known.put("evidence", EvidenceBenchmark::run);
    known.put("steady", ForecastBenchmark::steady);
    known.put("rolling", ForecastBenchmark::rolling);
    List<String> asked = List.of(String.join(" ", args).split(" "));
    for (String name : asked.contains("all") ? known.keySet() : asked) {
      if (!known.containsKey(name)) {
        Measure.print(
            "There is no benchmark '%s'. There are: %s", name, String.join(", ", known.keySet()));
        System.exit(2);
      }
      Measure.print("%n== %s", name);
      known.get(name).run();
    }
  }
}
