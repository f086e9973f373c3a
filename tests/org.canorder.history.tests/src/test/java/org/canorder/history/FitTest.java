package org.canorder.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.SizeDistribution;
import org.canorder.core.input.InputException;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Verdict;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.history.backtest.MatchedSales;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.fit.DemandProfile;
import org.canorder.history.fit.Fit;
import org.canorder.history.fit.FitDefaults;
import org.canorder.history.fit.FitOptions;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.DemandKind;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.items.ItemTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From cleaned sales to a model, and back through a policy. */
class FitTest extends HistoryTestCase {
  private static final String TWO_ITEMS = HEADER + daily("A", 0, 365, 2) + daily("B", 0, 365, 1);
  private static final String COSTS =
      "lead_time_days=7 fill_rate=98% holding_cost=2 group_order_cost=50 item_order_cost=5";

  @Test
  void knownParametersAreRecoveredWithinSamplingError() throws IOException, InputException {
    // Ten demands a day for two years, geometric with mean 4 and variance 12.
    for (int seed = 0; seed < 5; seed++) {
      var random = new SplittableRandom(seed);
      var text = new StringBuilder(HEADER);
      for (double day = 0; day < 730; day += random.nextExponential() / 10) {
        text.append(
            daily(
                "A",
                (int) day,
                (int) day + 1,
                1 + Math.floor(random.nextExponential() / -Math.log(0.75))));
      }
      CleanHistory history = clean(text.toString());
      var options =
          new FitOptions(
              defaults(COSTS),
              Optional.empty(),
              Optional.of(DemandKind.POISSON),
              OptionalInt.empty(),
              seed % 2 == 0);
      Item item =
          EngineGroups.of(Fit.of(history, options, Optional.empty()).model(), "fit").get(0).item(0);
      assertEquals(3650, item.demandRate(), 3 * Math.sqrt(7300) / 2);
      assertEquals(4, item.size().mean(), 3 * Math.sqrt(12.0 / 7300));
      // The geometric's kurtosis is 9 + 1/12.
      assertEquals(12, item.size().variance(), 3 * 12 * Math.sqrt(8.1 / 7300));
      assertTrue(item.size().isWholeUnits());
      DemandProfile profile = DemandProfile.of(history.items().get(0).sales(), 730);
      assertTrue(
          profile.extraVariance().isEmpty()
              && profile.trend().isEmpty()
              && profile.season().isEmpty());
      assertEquals(
          history.count(Fate.KEPT),
          profile.sizes().stream().mapToInt(DemandProfile.SizeClass::lines).sum());
    }
  }

  @Test
  void aSeasonAndATrendAreToldApart() throws IOException, InputException {
    String rising =
        IntStream.range(0, 364)
            .mapToObj(day -> daily("Rising", day, day + 1, 1.0 + day))
            .collect(Collectors.joining());
    CleanHistory history =
        clean(HEADER + rising + daily("Summer", 0, 364, 1) + daily("Summer", 140, 231, 2));
    DemandProfile summer = DemandProfile.of(item(history, "Summer").sales(), 364);
    assertEquals(Optional.of(new DemandProfile.Season(140, 230, 3)), summer.season());
    assertTrue(summer.extraVariance().isPresent() && summer.trend().isEmpty());
    DemandProfile trend = DemandProfile.of(item(history, "Rising").sales(), 364);
    assertEquals(357 / 182.5, trend.trend().orElseThrow(), 1e-9);
    assertTrue(trend.season().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"224, 56", "112, 56", "111, 14", "56, 14", "55,"})
  void aShortHistoryIsResampledInShorterBlocks(int days, Double block)
      throws IOException, InputException {
    Model model =
        Fit.of(
                clean(HEADER + daily("A", 0, days, 1)),
                asking(DemandKind.RESAMPLED),
                Optional.empty())
            .model();
    assertEquals(block, model.getGroups().get(0).getResampleDays());
  }

  @Test
  void thePriceComesFromLineValues() throws IOException, InputException {
    CleanHistory history =
        clean(
            "date,item,quantity,sales_value\n2023-01-01,A,3,6\n2023-01-02,A,1,4\n2023-01-03,A,5,0\n");
    assertEquals(2.5, item(history, "A").price().orElseThrow());
  }

  @Test
  void whatIsMissingIsNamedAndASecondFitSettlesIt() throws IOException, InputException {
    Fit bare = Fit.of(clean(TWO_ITEMS), FitOptions.PLAIN, Optional.empty());
    assertEquals(
        Set.of(
            Column.GROUP_ORDER_COST,
            Column.HOLDING_COST,
            Column.ITEM_ORDER_COST,
            Column.LEAD_TIME_DAYS,
            Column.FILL_RATE),
        bare.gaps().stream().flatMap(gap -> gap.missing().stream()).collect(Collectors.toSet()));
    assertEquals(List.of(), fit(TWO_ITEMS, "", Optional.of(bare.model())).gaps());
    assertThrows(InputException.class, () -> defaults("fill_rate=98"));
  }

  @Test
  void fittingAgainUpdatesDemandAndKeepsEdits() throws IOException, InputException {
    Fit first = Fit.of(clean(TWO_ITEMS), asking(DemandKind.RESAMPLED), Optional.empty());
    ModelItem edited = first.items().get(new ItemKey("", "A"));
    Column.LEAD_TIME_DAYS.clear(edited);
    Column.RESAMPLE_DAYS.clear(edited);
    edited.setLeadTimeYears(0.1);
    edited.setSizeDistribution(SizeDistribution.GEOMETRIC);
    edited.getGroup().setName("Mill");
    Fit second =
        fit(
            HEADER + daily("A", 400, 600, 4) + daily("C", 400, 600, 1),
            "",
            Optional.of(first.model()));
    Group group = EngineGroups.of(second.model(), "fit").get(0);
    assertEquals(List.of(1460.0, 365.0, 365.0), group.items().stream().map(Item::demand).toList());
    assertEquals(0.1, group.item(0).leadTime());
    assertEquals(SizeDistribution.GEOMETRIC, group.item(0).size().distribution());
    assertEquals(Optional.empty(), group.resampling());
    assertEquals(
        Map.of(Fit.Change.ADDED, List.of("C"), Fit.Change.NOT_SOLD, List.of("B")),
        second.changes());
    assertEquals(730, edited.getDemand());
  }

  @Test
  void anItemTableGivesSuppliersAndOverrulesDefaults() throws IOException, InputException {
    Fit fit =
        fit(
            TWO_ITEMS,
            "group,item,max_stockout_probability,group_order_cost\nMill,A,5%,80\nMill,Z,,\n",
            Optional.empty());
    List<Group> groups = EngineGroups.of(fit.model(), "fit");
    assertEquals(
        List.of("Mill 80.0", "No supplier 50.0"),
        groups.stream().map(group -> group.name() + " " + group.orderCost()).toList());
    assertEquals(ServiceGoal.ofStockoutProbability(0.05), groups.get(0).item(0).goal());
    assertEquals(List.of("Z"), fit.changed(Fit.Change.ONLY_IN_TABLE));
    assertThrows(
        InputException.class, () -> fit(TWO_ITEMS, "item,fill_rate\nA,950\n", Optional.empty()));
    assertThrows(
        InputException.class,
        () -> fit(TWO_ITEMS, "item,fill_rate\nA,0.9\nA,0.8\n", Optional.empty()));
  }

  @Test
  void aBacktestGivesTheServiceThatWasWorkedOutByHand() throws IOException, InputException {
    Model model = fit(TWO_ITEMS, "", Optional.empty()).model();
    List<Group> groups = EngineGroups.of(model, "fit");
    // Of 10 in stock 6 go. Of the next 6 two wait, and the order comes before the last 8.
    CleanHistory history =
        clean(HEADER + daily("A", 0, 2, 6) + daily("A", 19, 20, 8) + daily("X", 0, 1, 1));
    HistoryBacktest backtest =
        HistoryBacktest.of(
            MatchedSales.of(history, model, groups),
            history.start(),
            groups,
            Map.of(groups.get(0).name(), Plan.fixed(Policy.of(2, item -> new Levels(2, 2, 10)))),
            1);
    ItemResult result = backtest.run().solved().get(0).check().items().get(0);
    assertEquals(0.9, result.fillRate().mean(), 1e-12);
    assertEquals(Verdict.MISSED, result.verdict());
    assertEquals(2 * 55 * 365.0 / 20, result.costs().ordering().mean(), 1e-9);
    assertEquals(List.of(new ItemKey("", "X")), backtest.unknown());
    assertEquals("B", backtest.unsold().get(0).item());
    assertEquals(1, backtest.run().count(Verdict.UNJUDGED));
  }

  private static FitOptions asking(DemandKind demand) throws InputException {
    return new FitOptions(
        defaults(COSTS), Optional.empty(), Optional.of(demand), OptionalInt.empty(), false);
  }

  private Fit fit(String sales, String table, Optional<Model> earlier)
      throws IOException, InputException {
    Optional<Model> items =
        table.isEmpty()
            ? Optional.empty()
            : Optional.of(
                ItemTables.readPartial(write(table), ReadOptions.DETECT, Set.of()).value());
    return Fit.of(
        clean(sales),
        new FitOptions(defaults(COSTS), items, Optional.empty(), OptionalInt.empty(), false),
        earlier);
  }

  private static FitDefaults defaults(String assignments) throws InputException {
    FitDefaults defaults = FitDefaults.NONE;
    for (String assignment : assignments.split(" ")) {
      String[] parts = assignment.split("=");
      defaults =
          defaults.with(Column.withHeader(parts[0]).orElseThrow(), parts[1], DecimalMark.POINT);
    }
    return defaults;
  }
}
