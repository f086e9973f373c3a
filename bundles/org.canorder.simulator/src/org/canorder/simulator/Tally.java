package org.canorder.simulator;

/** The totals of one item over one replication. */
final class Tally {
  double unitsDemanded;
  double unitsShort;
  double netStockYears;
  double backorderYears;
  double yearsWithStockout;
  double orderLines;
  double deficitAtOrdering;
  double triggers;
  double triggersAlone;
  double deficitAtTriggering;

  double stockYears() {
    return Math.max(0, netStockYears + backorderYears);
  }

  double joins() {
    return orderLines - triggers;
  }
}
