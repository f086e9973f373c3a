package org.canorder.history;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canorder.core.Adjustment;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;
import org.canorder.core.input.InputException;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.cleaning.Flag;
import org.canorder.history.fit.Fit;
import org.canorder.history.fit.FitOptions;
import org.canorder.model.EngineGroups;
import org.canorder.model.ForecastInputs;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Adjustments;
import org.canorder.model.values.DemandKind;
import org.canorder.model.values.Histories;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.items.ItemTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ForecastFitTest extends RefitTestCase {
  private static final String GROUPED = "date,supplier,item,quantity\n";
  private static final String MILL = GROUPED + daily("Mill,A", 0, 240, 2);
  private static final String COSTS =
      "group,item,holding_cost,item_order_cost,group_order_cost,lead_time_days,fill_rate,replaces\n";

  @Test
  void aNewModelIsForecast() throws IOException, InputException {
    assertEquals(List.of(DemandKind.FORECAST), kinds(fit(MILL)));
  }

  @ParameterizedTest
  @EnumSource(DemandKind.class)
  void aModelKeepsItsKindOfDemandForOldAndNewGroupsUntilAnotherIsAskedFor(DemandKind kind)
      throws IOException, InputException {
    String both = MILL + daily("Farm,B", 0, 240, 1);
    Fit second = refit(fit(MILL, asking(kind)), both);
    assertEquals(List.of(kind, kind), kinds(second));
    for (DemandKind other : DemandKind.values()) {
      assertEquals(
          List.of(other, other), kinds(refit(second, both, Cleaning.STANDARD, asking(other))));
    }
  }

  @Test
  void onlyAForecastKeepsTotals() throws IOException, InputException {
    String months = "item,2023-01,2023-02,2023-03\nA,10,0,30\n";
    ForecastInputs inputs = ForecastInputs.of(fit(months).model().getGroups().get(0)).orElseThrow();
    assertEquals(
        new SalesCalendar(START, 90, Optional.of(Period.ofMonths(1))),
        inputs.forecasting().calendar());
    assertEquals(new SalesLines(0, new double[] {0, 59}, 10, 30), inputs.items().get(0).sales());
    Fit poisson = fit(months, asking(DemandKind.POISSON));
    assertEquals(0, Histories.salesLines(poisson.model()));
    assertEquals(List.of(DemandKind.POISSON), kinds(refit(poisson, months)));
  }

  @Test
  void anItemThatStoppedLosesItsDemandAndOneTypedByHandDoesNot()
      throws IOException, InputException {
    Fit first = fit(MILL + daily("Mill,Old", 0, 50, 1));
    ModelItem typed = InventoryFactory.eINSTANCE.createModelItem();
    typed.setName("Typed");
    typed.setDemand(99.0);
    typed.setGroup(named(first, "A").getGroup());
    var from =
        new Cleaning(Optional.of(START.plusDays(100)), Optional.empty(), Set.of(), Set.of(), false);
    Fit second = refit(first, MILL, from, FitOptions.PLAIN);
    assertEquals(0, named(second, "Old").getDemand());
    assertEquals(99, named(second, "Typed").getDemand());
    assertEquals(List.of("Old"), second.changed(Fit.Change.NO_LONGER_SOLD));
  }

  @Test
  void anUnsoldItemOfTheTableTakesOverFromOneThatTheTableLacks()
      throws IOException, InputException {
    Model table =
        ItemTables.readPartial(
                write(COSTS + "Mill,New,1,5,50,7,0.95,Old\n"), ReadOptions.DETECT, Set.of())
            .value();
    Fit fit = fit(HEADER + daily("Old", 0, 100, 2), FitOptions.PLAIN.withItems(Optional.of(table)));
    List<Group> groups = EngineGroups.of(fit.model(), "fit");
    assertEquals(List.of("Mill"), groups.stream().map(Group::name).toList());
    assertEquals(
        List.of("Old 0.0", "New 730.0"),
        groups.get(0).items().stream().map(item -> item.name() + " " + item.demand()).toList());

    // Half a year on it has stopped, which is no reason to drop it.
    Fit later =
        refit(fit, HEADER + daily("New", 100, 280, 2), leavingOut(Flag.STOPPED), FitOptions.PLAIN);
    Item successor = EngineGroups.of(later.model(), "fit").get(0).item(1);
    assertEquals(280, successor.sales().count());
    assertEquals(730, successor.demand(), 1e-3);
  }

  @Test
  void adjustmentsSurviveARefitThatMovesTheirItem() throws IOException, InputException {
    Fit first = fit(MILL);
    named(first, "A")
        .getAdjustments()
        .add(Adjustments.create(START, START.plusDays(6), Adjustment.Kind.FACTOR, 2, ""));
    Model table =
        ItemTables.readPartial(write("group,item\nFarm,A\n"), ReadOptions.DETECT, Set.of()).value();
    ModelGroup moved =
        named(
                refit(
                    first,
                    GROUPED + daily("Mill,A", 240, 247, 2),
                    Cleaning.STANDARD,
                    FitOptions.PLAIN.withItems(Optional.of(table))),
                "A")
            .getGroup();
    assertEquals("Farm FORECAST", moved.getName() + " " + DemandKind.of(moved));
    assertEquals(
        List.of(
            new Adjustment(Optional.of("A"), START, START.plusDays(6), Adjustment.Kind.FACTOR, 2)),
        ForecastInputs.of(moved).orElseThrow().forecasting().adjustments());
  }

  private static List<DemandKind> kinds(Fit fit) {
    return fit.model().getGroups().stream().map(DemandKind::of).toList();
  }
}
