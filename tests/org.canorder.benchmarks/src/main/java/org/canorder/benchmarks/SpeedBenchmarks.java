package org.canorder.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.SimulationResult;
import org.canorder.engine.Examples;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Workers;

/** The simulator and the whole command against the peer, and time against the number of items. */
final class SpeedBenchmarks {
  private static final int YEARS = 100_000;
  private static final int REPEATS = 5;
  private static final Group SUMERBANK = Examples.group("sumerbank");
  private static final Policy BEST = Examples.policy("sumerbank.best");

  private SpeedBenchmarks() {}

  static void simulator() throws IOException, InterruptedException, InputException {
    try (var one = new Workers(1);
        var two = new Workers(2)) {
      SsjSimulator.Result peer = SsjSimulator.simulate(SUMERBANK, BEST, YEARS);
      SimulationResult ours = new Simulator(SUMERBANK, 1, two).simulate(BEST, YEARS);
      ItemResult first = ours.items().get(0);
      String figures = "%-8s cost %,.0f; first item's stock-out probability %.3f, fill rate %.4f";
      Measure.print(figures, "SSJ", peer.cost(), peer.stockoutProbability(), peer.fillRate());
      Measure.print(
          figures,
          "Canorder",
          ours.costs().total().mean(),
          first.stockoutProbability().mean(),
          first.fillRate().mean());
      double[] seconds =
          Measure.medianSeconds(
              REPEATS,
              () -> SsjSimulator.simulate(SUMERBANK, BEST, YEARS),
              () -> new Simulator(SUMERBANK, 1, one).simulate(BEST, YEARS),
              () -> new Simulator(SUMERBANK, 1, two).simulate(BEST, YEARS));
      double millions = SUMERBANK.demandRate() * YEARS / 1e6;
      Measure.print("SSJ          %6.1f million demands a second", millions / seconds[0]);
      Measure.print(
          "One thread   %6.1f, %.2f times SSJ", millions / seconds[1], seconds[0] / seconds[1]);
      Measure.print(
          "Two threads  %6.1f, %.2f times one thread",
          millions / seconds[2], seconds[1] / seconds[2]);
    }
  }

  static void command() throws IOException, InterruptedException, InputException {
    String model = "examples/sumerbank.inventory";
    double[] seconds =
        Measure.medianSeconds(
            REPEATS,
            () -> SsjSimulator.simulate(SUMERBANK, BEST, YEARS),
            () -> Measure.canorder("optimize", model),
            () -> Measure.canorder("optimize", model, "--effort", "quick"),
            () -> Measure.canorder("validate", model));
    Measure.print("SSJ, one policy for %,d years  %5.2f s", YEARS, seconds[0]);
    List<String> names = List.of("optimize", "optimize --effort quick", "validate (start-up)");
    for (int task = 1; task < seconds.length; task++) {
      Measure.print(
          "%-33s  %5.2f s, %.2f times SSJ",
          names.get(task - 1), seconds[task], seconds[task] / seconds[0]);
    }
  }

  static void lostSales() throws IOException, InterruptedException, InputException {
    Path lost = Measure.ROOT.resolve("examples/reference/lost-12.csv");
    Path waiting =
        Files.writeString(
            Files.createTempFile("waiting-12", ".csv"),
            Files.readString(lost).replace(",lost", ",backordered"));
    try {
      double[] seconds =
          Measure.medianSeconds(
              3,
              () -> Measure.canorder("optimize", waiting.toString()),
              () -> Measure.canorder("optimize", lost.toString()));
      Measure.print(
          "Backorders %.1f s; lost sales %.1f s, %.2f times as long",
          seconds[0], seconds[1], seconds[1] / seconds[0]);
    } finally {
      Files.delete(waiting);
    }
  }

  static void groupTrigger() throws IOException, InterruptedException, InputException {
    for (String name : List.of("sumerbank", "reference/lumpy-12", "reference/wide-40")) {
      String table = Measure.ROOT.resolve("examples/" + name + ".csv").toString();
      double[] seconds =
          Measure.medianSeconds(
              3,
              () -> Measure.canorder("optimize", table),
              () -> Measure.canorder("optimize", table, "--strategy", "group-trigger"));
      Measure.print(
          "%-20s direct %.1f s; group-trigger %.1f s, %.2f times as long",
          name, seconds[0], seconds[1], seconds[1] / seconds[0]);
    }
  }

  /** The large group is wide-40 ten times over. */
  static void items() throws IOException, InterruptedException, InputException {
    Path forty = Measure.ROOT.resolve("examples/reference/wide-40.csv");
    List<String> rows = Files.readAllLines(forty);
    List<String> copies = new ArrayList<>(rows.subList(0, 1));
    for (int copy = 0; copy < 10; copy++) {
      String prefix = ",W" + copy;
      rows.stream().skip(1).map(row -> row.replace(",W", prefix)).forEach(copies::add);
    }
    Path large = Files.write(Files.createTempFile("wide-400", ".csv"), copies);
    try {
      double[] seconds =
          Measure.medianSeconds(
              1,
              () -> Measure.canorder("optimize", forty.toString()),
              () -> Measure.canorder("optimize", large.toString()));
      Measure.print(
          "40 items %.1f s; 400 items %.1f s, %.1f times as long",
          seconds[0], seconds[1], seconds[1] / seconds[0]);
    } finally {
      Files.delete(large);
    }
  }
}
