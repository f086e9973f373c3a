package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.canorder.model.ModelDifferences;
import org.canorder.model.ModelDifferences.Change;
import org.canorder.model.ModelDifferences.ItemName;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.Column;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class ModelDifferencesTest {
  @Test
  void changedCellsAndAddedAndRemovedItemsAreListed() {
    Model left = Samples.model("");
    Samples.addItem(left.getGroups().get(0), "B");
    Model right = Samples.model("group_order_cost=150 fill_rate=");
    Samples.addItem(Samples.addGroup(right, "South"), "B");
    List<Change> changes =
        List.of(
            new Change(
                "North",
                Optional.empty(),
                Column.GROUP_ORDER_COST,
                Optional.of(100.0),
                Optional.of(150.0)),
            new Change(
                "North", Optional.of("A"), Column.FILL_RATE, Optional.of(0.95), Optional.empty()));
    assertEquals(
        new ModelDifferences(
            changes,
            List.of(new ItemName("South", "B")),
            List.of(new ItemName("North", "B")),
            List.of(),
            List.of(),
            List.of()),
        ModelDifferences.between(left, right));
  }

  @Test
  void theOrderOfRowsIsNoDifference() {
    Model left = Samples.model("");
    Samples.addItem(left.getGroups().get(0), "B").setDemand(1.0);
    Model right = EcoreUtil.copy(left);
    ECollections.reverse(right.getGroups().get(0).getItems());
    assertTrue(ModelDifferences.between(left, right).isEmpty());
  }

  @Test
  void aNewDescriptionDoesNotAffectResults() {
    Model model = Samples.model("");
    assertFalse(
        ModelDifferences.between(model, Samples.model("description=Bolt")).affectsResults());
    assertTrue(ModelDifferences.between(model, Samples.model("demand=5")).affectsResults());
  }

  @Test
  void anyModelEqualsItsCopy() {
    for (int seed = 0; seed < 200; seed++) {
      Model model = new RandomInputs(seed).anyModel();
      assertTrue(ModelDifferences.between(model, EcoreUtil.copy(model)).isEmpty(), "seed " + seed);
    }
  }
}
