package org.canorder.simulator.loop;

import org.canorder.core.Item;

/** The totals of one item over one replication. */
public final class Tally {
  double unitsDemanded;
  double unitsShort;
  double netStockYears;
  double backorderYears;
  double yearsWithStockout;
  double orderLines;
  double deficitAtOrdering;
  double triggers;
  double triggersAlone;
  double trucks;
  double deficitAtTriggering;

  public double unitsDemanded() {
    return unitsDemanded;
  }

  public double netStockYears() {
    return netStockYears;
  }

  double stockYears() {
    return Math.max(0, netStockYears + backorderYears);
  }

  public double joins() {
    return orderLines - triggers;
  }

  /** The item bears the group cost of the orders that it triggered. */
  public double orderingCost(Item item, double groupOrderCost) {
    return item.orderCost() * orderLines + groupOrderCost * trucks;
  }
}
