package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.SizeDistribution;
import org.canorder.model.inventory.InventoryPackage;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.ChoiceWords;
import org.canorder.model.values.Column;
import org.eclipse.emf.ecore.EAttribute;
import org.junit.jupiter.api.Test;

class ColumnTest {
  private final ModelItem item = Samples.model("").getGroups().get(0).getItems().get(0);

  @Test
  void everyAttributeThatNeedsNoSalesHasAColumn() {
    Set<EAttribute> all = new HashSet<>(InventoryPackage.Literals.MODEL_ITEM.getEAttributes());
    all.remove(InventoryPackage.Literals.MODEL_ITEM__SALES);
    all.addAll(InventoryPackage.Literals.MODEL_GROUP.getEAttributes());
    all.remove(InventoryPackage.Literals.MODEL_GROUP__FORECAST);
    assertEquals(
        all, Stream.of(Column.values()).map(Column::attribute).collect(Collectors.toSet()));
  }

  @Test
  void aGroupsColumnIsSetThroughAnyOfItsItems() {
    Column.GROUP_ORDER_COST.set(item, 2e7);
    assertEquals("20000000", Column.GROUP_ORDER_COST.text(Samples.addItem(item.getGroup(), "B")));
  }

  @Test
  void aValueOfTheWrongKindIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Column.DEMAND.set(item, "5"));
  }

  @Test
  void distributionsAreKnownInAnyCaseAndSpelling() {
    assertEquals(
        Optional.of(SizeDistribution.NEGATIVE_BINOMIAL),
        ChoiceWords.DISTRIBUTIONS.parse(" NEGATIVE binomial"));
    assertEquals(Optional.empty(), ChoiceWords.DISTRIBUTIONS.parse("uniform"));
  }
}
