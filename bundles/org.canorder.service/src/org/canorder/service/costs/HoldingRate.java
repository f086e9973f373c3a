package org.canorder.service.costs;

/**
 * What it costs to hold stock for a year, as a share of its value (appendix III).
 *
 * @param stockValue the mean value of the warehouse's stock (Ī)
 * @param sales a year, in money
 * @param labourCost a year (L)
 * @param storageRate a year, as a share of the stock value
 * @param capitalRate a year, as a share of the stock value
 * @param insuranceRate a year, as a share of the stock value
 */
public record HoldingRate(
    double stockValue,
    double sales,
    double labourCost,
    double storageRate,
    double capitalRate,
    double insuranceRate) {

  /** Refuses what makes no sense, in words that can be shown. */
  public HoldingRate {
    CostInputs.positive(stockValue, "The mean stock value");
    CostInputs.positive(sales, "The sales");
    CostInputs.notNegative(labourCost, "The labour cost");
    CostInputs.notNegative(storageRate, "The storage rate");
    CostInputs.notNegative(capitalRate, "The cost of capital");
    CostInputs.notNegative(insuranceRate, "The insurance rate");
  }

  /** How many times a year the stock is sold (TR). */
  public double turnover() {
    return sales / stockValue;
  }

  /** The part of the rate that is labour: L / TR / Ī. */
  public double labourRate() {
    return labourCost / turnover() / stockValue;
  }

  /** The rate a year (H). An item's holding cost is its price times this. */
  public double rate() {
    return labourRate() + storageRate + capitalRate + insuranceRate;
  }
}
