package org.canorder.model.values;

import java.util.Objects;
import java.util.OptionalDouble;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.ItemTerms;
import org.canorder.core.ServiceGoal;
import org.canorder.core.SizeDistribution;
import org.canorder.model.inventory.ModelItem;

/** What an item's cells amount to: the defaults, and which of two ways to state a value counts. */
public final class ItemValues {
  private static final double AGREEMENT = 0.01;

  private ItemValues() {}

  /** Whether two statements of one value differ by no more than people's rounding. */
  public static boolean agree(double first, double second) {
    return Math.abs(first - second) <= AGREEMENT * Math.max(first, second);
  }

  /**
   * The engine's form of an item that has no errors. One that is replaced has no demand, and so no
   * use for the costs that it may lack.
   */
  public static Item toItem(ModelItem item, Replacements replacements) {
    boolean hasHolding =
        item.getHoldingCost() != null
            || item.getUnitPrice() != null && item.getHoldingRate() != null;
    return new Item(
        item.getName(),
        ItemDemands.demand(item, replacements),
        ItemDemands.size(item, replacements),
        hasHolding ? holdingCost(item) : ModelLimits.SMALLEST,
        Column.ITEM_ORDER_COST.number(item).orElse(0),
        leadTime(item),
        goal(item),
        terms(item),
        replacements.salesOf(item),
        Column.MIN_MUST_ORDER.number(item));
  }

  private static ItemTerms terms(ModelItem item) {
    return new ItemTerms(
        Column.PACK_SIZE.number(item).orElse(0),
        Column.MIN_ORDER_QUANTITY.number(item).orElse(0),
        Column.UNIT_PRICE.number(item).orElse(0),
        Column.UNIT_LOAD.number(item).orElse(0),
        Column.LEAD_TIME_SD_DAYS.number(item).orElse(0) / Group.DAYS_A_YEAR,
        Column.MAX_POSITION.number(item).orElse(0));
  }

  /** Whether the item is sold in whole units only. */
  public static boolean isWholeUnits(ModelItem item) {
    SizeDistribution distribution = distribution(item);
    return SoldSizes.inUse(item)
        .map(SoldSizes::whole)
        .orElse(
            distribution.isWholeNumbered()
                || distribution == SizeDistribution.CONSTANT && sizeMean(item) % 1 == 0);
  }

  /** The mean size of a demand: 1 unless stated. */
  public static double sizeMean(ModelItem item) {
    return Column.SIZE_MEAN.number(item).orElse(1);
  }

  /** The deviation of a demand's size: 0 unless stated. */
  public static double sizeSd(ModelItem item) {
    return Column.SIZE_SD.number(item).orElse(0);
  }

  /** The stated distribution of the size, or else the default for its mean and deviation. */
  public static SizeDistribution distribution(ModelItem item) {
    return Objects.requireNonNullElse(
        item.getSizeDistribution(), SizeDistribution.defaultFor(sizeMean(item), sizeSd(item)));
  }

  /** As stated, or else the price times the holding rate. */
  public static double holdingCost(ModelItem item) {
    return Column.HOLDING_COST
        .number(item)
        .orElseGet(() -> item.getUnitPrice() * item.getHoldingRate());
  }

  /** In years, whichever way it is stated. */
  public static double leadTime(ModelItem item) {
    Double days = item.getLeadTimeDays();
    return days == null ? Column.LEAD_TIME_YEARS.number(item).orElse(0) : days / Group.DAYS_A_YEAR;
  }

  private static ServiceGoal goal(ModelItem item) {
    OptionalDouble stockouts = Column.MAX_STOCKOUT_PROBABILITY.number(item);
    OptionalDouble fillRate = Column.FILL_RATE.number(item);
    OptionalDouble cycles = Column.CYCLE_SERVICE_LEVEL.number(item);
    double shortage = Column.SHORTAGE_COST.number(item).orElse(0);
    double backorder = Column.BACKORDER_COST.number(item).orElse(0);
    return stockouts.isEmpty()
            && fillRate.isEmpty()
            && cycles.isEmpty()
            && shortage + backorder == 0
        ? ServiceGoal.ofCosts(ModelLimits.SMALLEST, 0)
        : new ServiceGoal(stockouts, fillRate, shortage, backorder, cycles);
  }
}
