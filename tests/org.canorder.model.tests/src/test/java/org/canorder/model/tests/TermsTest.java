package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.ModelDifferences;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model's cycle service levels, maximum positions and free order values. */
class TermsTest {
  @Test
  void allThreeReachTheEngine() throws InputException {
    Group group =
        EngineGroups.of(
                Samples.model(
                    "fill_rate= cycle_service_level=0.9 max_position=80 unit_price=5 group_free_order_value=300"),
                "shop")
            .get(0);
    assertEquals(ServiceGoal.ofCycleServiceLevel(0.9), group.item(0).goal());
    assertEquals(80, group.item(0).terms().maxPosition());
    assertEquals(300, group.terms().freeOrderValue());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cycle_service_level=0.9 fill_rate= unmet_demand=lost",
        "max_position=24 pack_size=24",
        "max_position=30 min_order_quantity=20 min_must_order=10",
        "max_position=0.3 pack_size=0.1 min_order_quantity=0.3 size_mean=0.1",
        "max_position=50 pack_size=24 unit_price=5 group_min_order_value=240",
        "group_free_order_value=0"
      })
  void soundValuesRaiseNothing(String edits) {
    assertEquals(List.of(), Validation.of(Samples.model(edits)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cycle_service_level=95 | true | cycle_service_level | not a share
          cycle_service_level=1 | true | cycle_service_level | no stock can promise
          cycle_service_level=0.05 | false | cycle_service_level | most cycles
          max_position=0 | true | max_position | leave it empty
          max_position=-4 pack_size=6 | true | max_position | negative
          max_position=80 pack_size=NaN | true | pack_size | not a number
          max_position=7.5 | true | max_position | whole units
          max_position=23 pack_size=24 | true | max_position | the pack_size is 24
          max_position=23 min_order_quantity=24 | true | max_position | the min_order_quantity is 24
          max_position=28 min_order_quantity=25 pack_size=10 | true | max_position | whole packs is 30
          max_position=30 min_must_order=30 | true | max_position | min_must_order of 30
          max_position=30 min_must_order=7 pack_size=24 | true | max_position | min_must_order of 7
          max_position=50 pack_size=24 unit_price=5 group_min_order_value=241 | true | group_min_order_value | worth 240
          max_position=50 unit_price=5 group_free_order_value=251 | false | group_free_order_value | worth 250
          unit_price=0 group_free_order_value=100 | true | group_free_order_value | has a unit_price
          unit_price=5 group_free_order_value=100 group_order_cost=0 | false | group_free_order_value | saves nothing
          unit_price=5 group_free_order_value=90 group_min_order_value=90 | false | group_free_order_value | ever pays
          """)
  void eachFaultIsToldOnceAtItsCell(String edits, boolean error, String column, String words) {
    Samples.assertOnlyFault(Samples.model(edits), error, column, words);
  }

  @Test
  void anItemWithoutACapCanBringAnOrderToTheMinimumIfItSells() {
    Model model = Samples.model("max_position=10 unit_price=5 group_min_order_value=300");
    ModelItem other = Samples.addItem(model.getGroups().get(0), "B");
    Samples.edit(other, "unit_price=1");
    assertEquals(List.of(), Validation.of(model));
    Samples.edit(other, "demand=0");
    Samples.assertOnlyFault(model, true, "group_min_order_value", "worth 50");
  }

  @Test
  void everyItemNeedsAPriceForAFreeOrderValue() {
    Model model = Samples.model("unit_price=5 group_free_order_value=300");
    Samples.addItem(model.getGroups().get(0), "B");
    Samples.assertOnlyFault(model, true, "unit_price", "group_free_order_value");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cycle_service_level=0.9", "max_position=80", "group_free_order_value=300"})
  void eachMakesAModelDifferent(String edit) {
    assertTrue(ModelDifferences.between(Samples.model(""), Samples.model(edit)).affectsResults());
  }
}
