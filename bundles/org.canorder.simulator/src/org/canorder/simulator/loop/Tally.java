package org.canorder.simulator.loop;

import org.canorder.core.Item;
import org.canorder.core.Order;

/** The totals of one item over one replication. */
public final class Tally {
  double unitsDemanded;
  double unitsShort;
  double netStockYears;
  double backorderYears;
  double yearsWithStockout;
  double orderLines;
  double positionsAtOrdering;
  double triggers;
  double triggersAlone;
  double charges;
  double cycles;
  double cyclesWithStockout;
  double positionsAtTriggering;

  /** The {@link Probes} for each demand, from which the units then come; 0 if there were none. */
  double probesADemand;

  private int lastStockoutYear = -1;

  public double unitsDemanded() {
    return unitsDemanded;
  }

  public double unitsShort() {
    return unitsShort;
  }

  public double netStockYears() {
    return netStockYears;
  }

  public double yearsWithStockout() {
    return yearsWithStockout;
  }

  /** Each is counted when the delivery that ends it is ordered. */
  public double cycles() {
    return cycles;
  }

  public double cyclesWithStockout() {
    return cyclesWithStockout;
  }

  public double stockYears() {
    return Math.max(0, netStockYears + backorderYears);
  }

  /** The item bears the group cost of the orders that it triggered. */
  public double orderingCost(Item item, double groupOrderCost) {
    return item.orderCost() * orderLines + groupOrderCost * charges;
  }

  /** Takes in another stretch of the same item. */
  public void add(Tally other) {
    unitsDemanded += other.unitsDemanded;
    unitsShort += other.unitsShort;
    netStockYears += other.netStockYears;
    backorderYears += other.backorderYears;
    yearsWithStockout += other.yearsWithStockout;
    orderLines += other.orderLines;
    positionsAtOrdering += other.positionsAtOrdering;
    triggers += other.triggers;
    triggersAlone += other.triggersAlone;
    charges += other.charges;
    cycles += other.cycles;
    cyclesWithStockout += other.cyclesWithStockout;
    positionsAtTriggering += other.positionsAtTriggering;
  }

  double joins() {
    return orderLines - triggers;
  }

  void countShortage(double time, double units, boolean firstOfCycle) {
    cyclesWithStockout += firstOfCycle ? 1 : 0;
    unitsShort += units;
    if ((int) time != lastStockoutYear) {
      lastStockoutYear = (int) time;
      yearsWithStockout++;
    }
  }

  void countLine(double position, boolean triggered, Order order) {
    orderLines++;
    positionsAtOrdering += position;
    if (triggered) {
      triggers++;
      charges += order.charges();
      triggersAlone += order.lines() == 1 ? 1 : 0;
      positionsAtTriggering += position;
    }
  }
}
