package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.ItemTerms;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.validation.Fault;
import org.canorder.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          item= | item | no name
          group= | group | no name
          demand= | demand | missing
          demand=NaN | demand | NaN is not a number
          demand=Infinity | demand | Infinity is not a number
          demand=-3 | demand | -3 is negative
          demand=2e12 | demand | above the limit
          demand=1e-10 | demand | below the limit
          size_mean=0 | size_mean | 0 units
          size_mean=0.5 size_distribution=poisson | size_mean | at least one unit
          size_distribution=negative-binomial | size_mean | mean above 1
          size_mean=5 size_sd=2 size_distribution=negative-binomial | size_sd | above 2.
          size_mean=5 size_sd=1 size_distribution=constant | size_sd | cannot vary
          size_mean=7 size_sd=701 | size_sd | limit of 100 times the size_mean
          size_mean=5 size_distribution=gamma | size_sd | above 0
          size_mean=5 size_sd=3 size_distribution=poisson | size_sd | deviation of 2, not 3
          holding_cost= | holding_cost | missing
          holding_cost=0 | holding_cost | endless
          holding_cost= unit_price=0 holding_rate=0.2 | unit_price | endless
          holding_cost= unit_price=5 | holding_rate | price alone
          holding_cost= holding_rate=0.2 | unit_price | rate alone
          holding_cost= unit_price=1e-8 holding_rate=0.01 | unit_price | beyond the limits
          item_order_cost= | item_order_cost | missing
          group_order_cost= | group_order_cost | missing
          group_order_cost=-1 | group_order_cost | negative
          lead_time_days= | lead_time_days | missing
          lead_time_days=3651 | lead_time_days | limit of 10 years
          lead_time_days= lead_time_years=14 | lead_time_years | use lead_time_days
          lead_time_years=0.4 | lead_time_years | 146 days, but lead_time_days is 73
          fill_rate=950 | fill_rate | 950 is not a share. Write 0.95 or 95%.
          pack_size=2.5 | pack_size | sells in whole units
          min_order_quantity=0.5 | min_order_quantity | sells in whole units
          pack_size=20 unit_load=3 truck_capacity=50 | pack_size | load of 60, more than the truck_capacity of 50
          unit_load=60 truck_capacity=50 | unit_load | One unit has a load of 60
          truck_capacity=50 | truck_capacity | No item has a unit_load
          truck_capacity=-1 unit_load=1 | truck_capacity | negative
          group_min_order_value=500 | group_min_order_value | has a unit_price
          lead_time_days=0 lead_time_sd_days=2 | lead_time_sd_days | cannot vary
          lead_time_sd_days=4000 | lead_time_sd_days | limit of 10 years
          review_days=366 | review_days | more than a year
          resample_days=14 | resample_days | no sales to resample
          size_distribution=empirical | size_distribution | needs the item's sales
          fill_rate=NaN | fill_rate | not a number
          fill_rate=1 | fill_rate | no shortage at all
          fill_rate=0 | fill_rate | asks for nothing
          max_stockout_probability=0 | max_stockout_probability | no shortage at all
          max_stockout_probability=1 | max_stockout_probability | asks for nothing
          fill_rate= shortage_cost=0 | fill_rate | how much running out matters
          """)
  void aFaultyCellGetsOneErrorThatNamesItsCause(String edits, String header, String cause) {
    assertOnlyFault(Fault.Severity.ERROR, edits, header, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          holding_cost= unit_price=5 holding_rate=25 | holding_rate | write 25% or 0.25
          size_mean=500 | size_mean | less than once a year
          unit_load=2 | truck_capacity | loads change nothing
          unit_price=1 group_min_order_value=500 | group_min_order_value | worth 400
          lead_time_sd_days=80 | lead_time_sd_days | larger than the lead time
          size_sd=4 | size_sd | no size_mean
          size_mean=5 size_sd=0 size_distribution=poisson | size_sd | deviation of 2, not 0
          max_stockout_probability=0.95 | max_stockout_probability | most years
          fill_rate=0.05 | fill_rate | write 95%
          """)
  void aLikelySlipGetsAWarning(String edits, String header, String cause) {
    assertOnlyFault(Fault.Severity.WARNING, edits, header, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "demand=0",
        "lead_time_days=0",
        "item_order_cost=0 group_order_cost=0",
        "lead_time_years=0.2",
        "unit_price=0",
        "pack_size=0 truck_capacity=0 review_days=0 resample_days=0 group_min_order_value=0",
        "pack_size=2.5 size_mean=2 size_sd=1",
        "pack_size=3 unit_load=0.1 truck_capacity=0.3 min_order_quantity=100",
        "fill_rate= backorder_cost=3",
        "size_mean=2 size_sd=1.41 size_distribution=geometric"
      })
  void edgeCasesThatMakeSenseAreValid(String edits) throws InputException {
    Model model = Samples.model(edits);
    assertEquals(List.of(), Validation.of(model));
    assertEquals(1, EngineGroups.of(model, "shop").size());
  }

  @Test
  void conversionAppliesDefaultsAndDerivesHoldingAndLeadTime() throws InputException {
    Model model = Samples.model("holding_cost= unit_price=12 holding_rate=0.25");
    Item item =
        new Item("A", 400, DemandSize.UNIT, 3, 10, 0.2, ServiceGoal.ofFillRate(0.95))
            .withTerms(new ItemTerms(0, 0, 12, 0, 0));
    assertEquals(List.of(new Group("North", 100, List.of(item))), EngineGroups.of(model, "shop"));
  }

  @Test
  void holdingCostWinsOverPriceAndRate() throws InputException {
    Model model = Samples.model("unit_price=12 holding_rate=0.25");
    assertEquals(2, EngineGroups.of(model, "shop").get(0).item(0).holdingCost());
  }

  @Test
  void allErrorsAreListedAtOnceWithTheirPlaces() {
    Model model = Samples.model("");
    Samples.addItem(model.getGroups().get(0), "A ");
    Samples.addItem(model.getGroups().get(0), " ");
    Samples.addGroup(model, "North");
    assertEquals(
        List.of(
            "shop, group 'North', item 'A ', item: An earlier item is also named 'A'. Rename or remove one.",
            "shop, group 'North', item 3, item: The item has no name. Give it one.",
            "shop, group 'North', group: An earlier group is also named 'North'. Rename or remove one.",
            "shop, group 'North': The group has no items. Add one, or remove the group."),
        assertThrows(InputException.class, () -> EngineGroups.of(model, "shop")).faults());
  }

  @Test
  void anEmptyModelIsRefused() {
    Samples.assertRefused(
        "no items", () -> EngineGroups.of(InventoryFactory.eINSTANCE.createModel(), "shop"));
  }

  @Test
  void aGroupMayReachItsLimitsButNotPassThem() {
    Model model = Samples.model("demand=400");
    ModelGroup group = model.getGroups().get(0);
    for (int item = 1; item < 20_000; item++) {
      Samples.addItem(group, "I" + item);
    }
    assertEquals(List.of(), Validation.of(model));
    Samples.addItem(group, "One more");
    Samples.assertRefused("20,001 items in the group", () -> EngineGroups.of(model, "shop"));
    Samples.assertRefused(
        "10,000,001 customer demands",
        () -> EngineGroups.of(Samples.model("demand=10000001"), "shop"));
    Samples.assertRefused(
        "2,000,001 customer demands within",
        () ->
            EngineGroups.of(
                Samples.model("demand=2000001 lead_time_days=165 lead_time_sd_days=100"), "shop"));
  }

  @Test
  void anEndlessNameLeavesPlaceAndFixReadable() {
    Model model = Samples.model("demand= item=" + "x".repeat(100_000));
    String message =
        assertThrows(InputException.class, () -> EngineGroups.of(model, "shop")).getMessage();
    assertTrue(
        message.matches(
            "shop, group 'North', item 'x{1,500}…x{1,500}', demand: The demand is missing.*"),
        message);
  }

  @Test
  void tooManyGroupsAndItemsAreRefused() {
    Model model = Samples.model("");
    for (int index = 0; index < 10_000; index++) {
      ModelGroup group = Samples.addGroup(model, "G" + index);
      for (int item = 0; item < 10; item++) {
        Samples.addItem(group, "I" + item);
      }
    }
    assertEquals(
        List.of(
            "There are 10,001 groups, and the limit is 10,000. Split the model.",
            "There are 100,001 items, and the limit is 100,000. Split the model."),
        Validation.of(model).stream().map(Fault::message).toList());
  }

  @Test
  void whateverPassesValidationIsAcceptedByTheEngine() throws InputException {
    RandomInputs inputs = new RandomInputs(1);
    int valid = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      Model model = inputs.nearlyValidModel();
      if (Validation.of(model).stream().noneMatch(Fault::isError)) {
        assertTrue(
            Double.isFinite(EngineGroups.of(model, "shop").get(0).item(0).demandDeviation(1)));
        valid++;
      }
    }
    assertTrue(valid > 500, "Too few valid models to show anything: " + valid);
  }

  private static void assertOnlyFault(
      Fault.Severity severity, String edits, String header, String cause) {
    List<Fault> faults = Validation.of(Samples.model(edits));
    assertEquals(1, faults.size(), faults::toString);
    Fault fault = faults.get(0);
    assertEquals(severity, fault.severity());
    assertEquals(header, fault.column().orElseThrow().header());
    assertTrue(fault.message().contains(cause), fault.message());
  }
}
