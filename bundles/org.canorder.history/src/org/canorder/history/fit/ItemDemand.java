package org.canorder.history.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.canorder.core.DemandSize;
import org.canorder.core.SalesLines;
import org.canorder.core.SizeDistribution;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.ItemHistory;
import org.canorder.history.cleaning.Sizes;
import org.canorder.history.cleaning.UsedDays;
import org.canorder.model.inventory.InventoryPackage;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.model.values.ModelLimits;

/** Writes what the sales say into an item of a model. */
final class ItemDemand {
  private static final MathContext DIGITS = new MathContext(7);

  private final UsedDays usedDays;
  private final FitOptions options;
  private final boolean tooMany;
  private final boolean hadTotals;

  ItemDemand(CleanHistory history, FitOptions options, boolean hadTotals) {
    this.hadTotals = hadTotals;
    this.options = options;
    usedDays = UsedDays.of(history);
    tooMany = hasTooManyLines(history);
  }

  /** Whether a history has more lines than a model holds. */
  static boolean hasTooManyLines(CleanHistory history) {
    return history.items().stream().mapToLong(item -> item.sales().count()).sum()
        > ModelLimits.SALES_LINES;
  }

  /** Sets demand, size and sales, and the price and the description if they are empty. */
  List<Fit.Change> write(ItemHistory sold, ModelItem item, Optional<SizeDistribution> stated) {
    List<Fit.Change> changes = new ArrayList<>();
    boolean single = usedDays.period().isEmpty();
    boolean keepsSales = single && !tooMany;
    Optional<SizeDistribution> wanted =
        stated
            .or(() -> chosenBefore(item))
            .or(
                () ->
                    Optional.ofNullable(
                        (SizeDistribution)
                            options.defaults().values().get(Column.SIZE_DISTRIBUTION)));
    Optional<DemandSize> chosen =
        wanted
            .filter(shape -> shape == SizeDistribution.EMPIRICAL ? keepsSales : single)
            .flatMap(shape -> Sizes.shaped(shape, sold.sales()));
    if (wanted.isPresent() && chosen.isEmpty()) {
      changes.add(Fit.Change.RESHAPED);
    }
    setSize(item, chosen.orElseGet(() -> usualSize(sold.sales(), keepsSales)));
    item.setDemand(rounded(sold.demand()));
    item.eUnset(InventoryPackage.Literals.MODEL_ITEM__SALES);
    if (!tooMany) {
      item.setSales(sold.sales());
    } else {
      changes.add(Fit.Change.SALES_NOT_KEPT);
    }
    if (item.getUnitPrice() == null && sold.price().isPresent()) {
      item.setUnitPrice(rounded(sold.price().getAsDouble()));
      changes.add(Fit.Change.PRICED_FROM_SALES);
    }
    if (item.getDescription() == null && !sold.description().isEmpty()) {
      item.setDescription(sold.description());
    }
    return changes;
  }

  /** Lets an item do without sales that belong to another calendar. */
  static void dropSales(ModelItem item) {
    if (Histories.hasSales(item) && item.getSizeDistribution() == SizeDistribution.EMPIRICAL) {
      setSize(item, Sizes.fitted(item.getSales()));
    }
    item.eUnset(InventoryPackage.Literals.MODEL_ITEM__SALES);
  }

  private DemandSize usualSize(SalesLines sales, boolean keepsSales) {
    if (usedDays.period().isPresent()) {
      return Sizes.behindTotals(sales, usedDays);
    }
    return keepsSales && !options.fittedSizes() ? Sizes.automatic(sales) : Sizes.fitted(sales);
  }

  /** A distribution is the analyst's if the earlier sales would have given another. */
  private Optional<SizeDistribution> chosenBefore(ModelItem item) {
    if (options.fittedSizes() || hadTotals || !Histories.hasSales(item)) {
      return Optional.empty();
    }
    return Optional.ofNullable(item.getSizeDistribution())
        .filter(shape -> shape != Sizes.automatic(item.getSales()).distribution());
  }

  private static void setSize(ModelItem item, DemandSize size) {
    item.setSizeDistribution(size.distribution());
    item.setSizeMean(rounded(size.statedMean()));
    Column.SIZE_SD.clear(item);
    if (size.statedDeviation() > 0) {
      item.setSizeSd(rounded(size.statedDeviation()));
    }
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
  }
}
