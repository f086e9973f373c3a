package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.Effort;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.SalesLines;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Costs;
import org.canorder.core.result.Curve;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Figure;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.Replenishments;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Baseline;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;
import org.canorder.model.EngineGroups;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.model.values.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the files of format 1 say. Every later version must read the same from them. */
class FormatOneTest {
  @Test
  void aModelGivesItsCells() throws IOException, InputException {
    Model shop = model("shop.inventory");
    assertEquals(
        List.of("Shop", "Made up,\non two lines.", "€", "pieces"),
        List.of(shop.getName(), shop.getDescription(), shop.getCurrency(), shop.getDefaultUnit()));
    assertCells(
        "group=Işık & Co|group_order_cost=150|item=007|description=Bolt, 1/4\"|demand=1200|size_mean=4|size_sd=3"
            + "|size_distribution=negative-binomial|unit_price=2.5|holding_rate=0.25|item_order_cost=5|lead_time_days=14|fill_rate=0.98",
        item(shop, 0, 0));
    assertCells(
        "group=Işık & Co|group_order_cost=150|item=Rope|description=Bell\7|unit=m|demand=20000000|size_mean=50|holding_cost=0.0004"
            + "|item_order_cost=0|lead_time_years=0.1|max_stockout_probability=0.05|shortage_cost=1|backorder_cost=12",
        item(shop, 0, 1));
  }

  @Test
  void aModelGivesItsRulesAndSales() throws IOException, InputException {
    Model depot = model("depot.inventory");
    assertCells(
        "group=Trucks|group_order_cost=40|group_min_order_value=25|truck_capacity=90|review_days=7|item=Sand|demand=60"
            + "|size_mean=6|size_sd=4|size_distribution=gamma|unit_price=3|holding_rate=0.2|item_order_cost=2|lead_time_days=10"
            + "|fill_rate=0.95|pack_size=2.5|min_order_quantity=5|unit_load=1.5|lead_time_sd_days=3",
        item(depot, 0, 0));
    assertEquals("2024-02-29", depot.getHistoryStart());
    assertEquals(730, depot.getHistoryDays());
    assertEquals(56, depot.getGroups().get(1).getResampleDays());
    assertEquals(
        new SalesLines(
            2, new double[] {3, 5, 5 + 10.0 / 24, 400.0000001}, new double[] {1, 12, 2, 5}),
        item(depot, 1, 0).getSales());
  }

  @Test
  void aRunGivesItsMethodAndItsCheck() throws IOException, InputException {
    StoredRun stored = run("shop.run");
    Run run = stored.run();
    assertEquals(
        List.of("0.1.0", "shop.inventory"),
        List.of(stored.productVersion(), stored.modelFileName()));
    assertEquals(
        new Run(
            new Method(
                "made-up",
                "Made up",
                "com.example.made-up 1.2.0 (0a1b2c3d)",
                Map.of("rounds", "20"),
                true,
                false),
            7,
            Effort.QUICK,
            false,
            Duration.ofMillis(1500),
            run.groups()),
        run);
    assertEquals("Too slow.", run.failed().get(0).reason());
    var orders =
        new Replenishments(
            new Estimate(2.2, 2.1, 2.3),
            new Estimate(0.2, 0.1, 0.3),
            new Estimate(0.6, 0.5, 0.7),
            Optional.of(new Estimate(0.2, 0.15, 0.25)),
            Optional.of(Estimate.around(80, 1)),
            Optional.of(Estimate.around(99, 1)));
    var item =
        new ItemResult(
            new Costs(
                Estimate.around(451, 10),
                Estimate.around(207, 8),
                Estimate.around(241, 2),
                Estimate.around(3, 1)),
            new Estimate(0.4, 0.35, 0.45),
            new Estimate(0.95, 0.94, 0.96),
            Estimate.around(104, 4),
            orders,
            Verdict.TOO_CLOSE);
    var costs =
        new Costs(
            Estimate.around(450, 10),
            Estimate.around(208, 8),
            Estimate.around(242, 2),
            Estimate.exactly(0));
    assertEquals(
        new SimulationResult(
            1000, costs, new Estimate(2.2, 2.1, 2.3), List.of(item), List.of(445.0, 455.0)),
        run.solved().get(0).check());
  }

  @Test
  void aRunGivesItsLevelsAndHowTheyWereFound() throws IOException, InputException {
    GroupRun.Solved north = run("shop.run").run().solved("North").orElseThrow();
    assertEquals(policy(80, 120, 260), north.policy());
    assertEquals(
        Optional.of(
            new Baseline(policy(79, 79, 270), Estimate.around(452, 10), Estimate.around(2, 3))),
        north.baseline());
    assertEquals(
        new Proposal(
            candidate(
                policy(75, 115, 255), 430, new Figure("Undershoot", Figure.Kind.QUANTITY, 0.5)),
            "The cost stopped falling.",
            List.of(new Figure("Lower bound", Figure.Kind.COST, 419.5)),
            List.of(
                new Curve("A", "c", List.of(new Curve.Point(0, 470), new Curve.Point(0.5, 450))))),
        north.proposal());
    assertEquals(
        List.of(
            new Iteration(
                "Start",
                candidate(
                    policy(70, 70, 280), 460, new Figure("Joined", Figure.Kind.SHARE, 0.25)))),
        north.iterations());
  }

  /** The figures are those that {@code canorder optimize} printed when it wrote the file. */
  @Test
  void aRunThatTheProductWroteGivesWhatItPrinted() throws IOException, InputException {
    StoredRun stored = run("depot.run");
    Run run = stored.run();
    assertEquals(
        EngineGroups.of(model("depot.inventory"), ""),
        run.groups().stream().map(GroupRun::group).toList());
    assertEquals(
        new Method(
            "grid",
            "Grid search over c",
            "",
            Map.of("by-item", "true", "steps", "10"),
            false,
            false),
        run.method());
    assertEquals(136.76, run.cost().mean(), 0.005);
    assertEquals(7.00, run.cost().halfWidth(), 0.005);
    GroupRun.Solved trucks = run.solved("Trucks").orElseThrow();
    assertEquals(new Levels(4, 18, 21), trucks.policy().get(1));
    assertEquals(38.56, trucks.baseline().orElseThrow().saving().mean(), 0.005);
    assertEquals(0.94884, trucks.check().items().get(0).fillRate().mean(), 0.000005);
    assertEquals(policy(3, 3, 21), run.solved("Fitted").orElseThrow().policy());
  }

  @ParameterizedTest
  @ValueSource(strings = {"shop", "depot"})
  void savingChangesNothingButTheVersion(String name) throws IOException, InputException {
    assertEquals(
        Samples.savedAgain(name + ".inventory"),
        new String(ModelFiles.toBytes(model(name + ".inventory")), StandardCharsets.UTF_8));
    assertEquals(
        Samples.savedAgain(name + ".run"),
        new String(RunFiles.toBytes(run(name + ".run")), StandardCharsets.UTF_8));
  }

  private static void assertCells(String expected, ModelItem item) {
    assertEquals(
        Set.of(expected.split("\\|")),
        Stream.of(Column.values())
            .filter(column -> column.get(item).isPresent())
            .map(column -> column.header() + "=" + column.text(item))
            .collect(Collectors.toSet()));
  }

  private static Candidate candidate(Policy policy, double cost, Figure figure) {
    return new Candidate(policy, List.of(cost), List.of(List.of(figure)));
  }

  private static Policy policy(double mustOrder, double canOrder, double orderUpTo) {
    return new Policy(List.of(new Levels(mustOrder, canOrder, orderUpTo)));
  }

  private static ModelItem item(Model model, int group, int index) {
    return model.getGroups().get(group).getItems().get(index);
  }

  private static Model model(String name) throws IOException, InputException {
    return Samples.loadModel(Samples.utf8(Samples.fixture(name)));
  }

  private static StoredRun run(String name) throws IOException, InputException {
    return Samples.loadRun(Samples.utf8(Samples.fixture(name)));
  }
}
