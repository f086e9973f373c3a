package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.canorder.service.costs.HoldingRate;
import org.canorder.service.costs.ItemOrderCost;
import org.junit.jupiter.api.Test;

/** Appendices III and IV of the thesis. */
class CostCalculatorsTest {
  @Test
  void theWarehouseHoldsStockAtThePublishedRate() {
    var holding = new HoldingRate(831_000_000, 2_114_894_312, 5_400_000, 0.025, 0.18, 0.035);
    assertEquals(2.55, holding.turnover(), 0.006);
    assertEquals(0.243, holding.rate(), 0.0005);
    assertEquals(5_400_000 / 2.55 / 831_000_000, holding.labourRate(), 0.00001);
  }

  @Test
  void itemsOfTwoMachinesHaveThePublishedOrderCost() {
    var order = new ItemOrderCost(30_908, 0.2452, 0.5, 168);
    assertEquals(3_789, order.setUpPart(), 0.5);
    assertEquals(3_957, order.cost(), 0.5);
  }

  @Test
  void thePublishedTotalsOfTypes205And290LeaveOutTheLoading() {
    assertEquals(1_258, new ItemOrderCost(10_258, 0.2452, 0.5, 168).setUpPart(), 0.5);
    assertEquals(4_924, new ItemOrderCost(40_164, 0.2452, 0.5, 168).setUpPart(), 0.5);
  }

  @Test
  void figuresThatMakeNoSenseAreRefusedByName() {
    assertEquals(
        "The sales must be above 0.",
        assertThrows(IllegalArgumentException.class, () -> new HoldingRate(1, 0, 1, 0, 0, 0))
            .getMessage());
    assertEquals(
        "The warehouse's share must be from 0% to 100%.",
        assertThrows(IllegalArgumentException.class, () -> new ItemOrderCost(1, 24.52, 0.5, 0))
            .getMessage());
    assertThrows(IllegalArgumentException.class, () -> new ItemOrderCost(Double.NaN, 1, 1, 0));
  }
}
