package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.canorder.core.Group;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.ModelDifferences;
import org.canorder.model.inventory.Model;
import org.canorder.model.validation.Validation;
import org.canorder.model.values.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model's lost sales and least must-order points. */
class LostSalesTest {
  @Test
  void customersWaitAndNoPointIsTooLowUnlessTheModelSaysSo() throws InputException {
    Group group = EngineGroups.of(Samples.model(""), "shop").get(0);
    assertEquals(UnmetDemand.BACKORDERED, group.unmetDemand());
    assertEquals(OptionalDouble.empty(), group.item(0).minMustOrder());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min_must_order=0",
        "min_must_order=-3",
        "min_must_order=-0.5 size_mean=2.5",
        "unmet_demand=lost min_must_order=0",
        "unmet_demand=lost backorder_cost=0",
        "unmet_demand=lost fill_rate= shortage_cost=4",
        "unmet_demand=backordered fill_rate= backorder_cost=4"
      })
  void soundValuesRaiseNothing(String edits) {
    assertEquals(List.of(), Validation.of(Samples.model(edits)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          min_must_order=1.5 | true | min_must_order | whole units
          min_must_order=-1.5 | true | min_must_order | whole units
          min_must_order=-2e12 | true | min_must_order | below the limit of -1000000000000
          min_must_order=NaN | true | min_must_order | not a number
          unmet_demand=lost min_must_order=-1 | false | min_must_order | never trigger an order
          unmet_demand=lost backorder_cost=4 | false | backorder_cost | nobody waits
          unmet_demand=lost backorder_cost=4 fill_rate= | true | fill_rate | nobody waits
          unmet_demand=lost fill_rate= | true | fill_rate | what a lost unit costs
          """)
  void eachFaultIsToldOnceAtItsCell(String edits, boolean error, String column, String words) {
    Samples.assertOnlyFault(Samples.model(edits), error, column, words);
  }

  @Test
  void aDifferenceIsToldInTheWordsOfTheFile() {
    var differences =
        ModelDifferences.between(Samples.model(""), Samples.model("unmet_demand=lost"));
    assertTrue(differences.affectsResults());
    assertEquals(
        List.of(
            new ModelDifferences.Change(
                "North",
                Optional.empty(),
                Column.UNMET_DEMAND,
                Optional.of("backordered"),
                Optional.of("lost"))),
        differences.changes());
  }

  @Test
  void statingThatCustomersWaitIsNoDifferenceButALeastPointOfZeroIs() {
    Model plain = Samples.model("");
    assertTrue(
        ModelDifferences.between(plain, Samples.model("unmet_demand=backordered")).isEmpty());
    assertTrue(ModelDifferences.between(plain, Samples.model("min_must_order=0")).affectsResults());
  }
}
