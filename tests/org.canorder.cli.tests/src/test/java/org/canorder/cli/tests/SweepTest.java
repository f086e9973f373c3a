package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One input varied, against the thesis and against models edited to the same values. */
class SweepTest extends ProductTestCase {
  @Test
  void varyingTheGroupOrderCostGivesThePublishedTable() throws IOException {
    double[] independent = {
      8_556_451, 9_088_598, 9_562_604, 9_994_679, 10_394_630, 11_122_017, 11_777_219
    };
    double[] joint = {8_119_953, 8_301_490, 8_532_801, 8_761_161, 8_879_601, 9_386_254, 9_644_928};
    Outcome sweep =
        canorder.run(
            "sweep",
            SUMERBANK,
            "--vary=group_order_cost=10000,15000,20000,25000,30000,40000,50000",
            "--strategy=independent",
            "--strategy=schaack-silver",
            "--years=100",
            "--format=csv");
    double[] estimates = sweep.numbers("estimated_cost");
    double[] costs = sweep.numbers("cost");
    for (int point = 0; point < joint.length; point++) {
      assertEquals(independent[point], estimates[point], 2e-4 * independent[point]);
      assertTrue(estimates[joint.length + point] <= 1.015 * joint[point], sweep.out());
      assertEquals(costs[point] - costs[0], sweep.numbers("change")[point], 0.01);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          direct         | group_order_cost=+50%                | orderCost="20000" | orderCost="30000"
          schaack-silver | demand=50% --item=ESK.214            | 147120            | 73560
          schaack-silver | unit_price=+100% --item=ESK.205      | 13.12             | 26.24
          schaack-silver | holding_rate=50% --item=ESK.205      | 13.12             | 27
          schaack-silver | lead_time_days=73                    | Years="0.04"      | Years="0.2"
          direct         | fill_rate=98% --item=ESK.722         | maxStockoutProbability="0.2" | fillRate="0.98"
          """)
  void aPointCostsWhatTheEditedModelCosts(String strategy, String vary, String before, String after)
      throws IOException {
    String model = Files.readString(Path.of(SUMERBANK));
    write("a.inventory", model);
    write("b.inventory", model.replace(before, after));
    String options = " --effort=quick --years=200 --format=csv --strategy=" + strategy;
    double edited = canorder.run(("optimize b.inventory" + options).split(" ")).sum("cost");
    Outcome sweep = canorder.run(("sweep a.inventory --vary " + vary + options).split(" "));
    assertEquals(edited, sweep.sum("cost"), 1e-6 * edited);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          demnad=1,2                    | Did you mean demand?
          description=1,2               | holds no numbers
          demand=10,000                 | part of a number
          demand=+5,x                   | has a sign but no %
          demand=5,5                    | the same problem
          demand=1,2 --item=Z           | no item 'Z'
          fill_rate=90%,100%            | with fill_rate=100%
          unit_price=+0%,+10%           | Vary holding_cost instead
          shortage_cost=+0%,+10%        | changes nothing
          group_order_cost=1,2 --item=A | whole group
          demand=100,200 --group=South --strategy=independent | cannot be used
          """)
  void aVariationThatCannotWorkIsRefusedWithTheReason(String vary, String message)
      throws IOException {
    canorder.run(("sweep " + twoGroups() + " --vary " + vary).split(" ")).refusing(message);
  }

  @Test
  void aStrategyThatRefusesOnePointLosesThatRowOnly() throws IOException {
    Outcome sweep =
        canorder.run(
            "sweep",
            twoGroups(),
            "--vary=demand=200,0",
            "--item=C",
            "--strategy=independent",
            "--years=100",
            "--format=csv");
    List<String> rows =
        sweep.exiting(1).saying("At demand 200", "costs nothing").out().lines().toList();
    assertTrue(rows.get(1).startsWith("independent,demand,200,,,"), sweep.out());
    assertTrue(rows.get(2).matches("independent,demand,0,,\\d.*"), sweep.out());
  }

  @Test
  void anInterruptedSweepKeepsItsFinishedPoints() throws IOException {
    Process process =
        canorder
            .withJavaOptions("-Dcanorder.terminal=true")
            .start(
                "sweep",
                twoGroups(),
                "--group=North",
                "--vary=demand=0,400",
                "--strategy=independent",
                "--years=10000000",
                "--format=csv");
    StringBuilder bar = new StringBuilder();
    while (bar.indexOf("demand=400") < 0) {
      int next = process.getErrorStream().read();
      assertTrue(next >= 0, bar::toString);
      bar.append((char) next);
    }
    process.toHandle().destroy();
    Outcome sweep = Shell.finish(process).exiting(1).saying("stopped early");
    assertEquals(2, sweep.printing("independent,demand,0,").out().lines().count());
  }
}
