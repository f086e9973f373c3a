package org.canorder.model.values;

import java.util.Comparator;
import java.util.List;
import org.canorder.core.DemandSize;
import org.canorder.core.SizeDistribution;
import org.canorder.model.inventory.ModelItem;

/** What the demand of an item amounts to, once that of the items which it replaces is its own. */
public final class ItemDemands {
  private ItemDemands() {}

  /**
   * In units a year. With predecessors it is the rate of all their sales, changed as far as the
   * item's cell differs from the rate of its own. For an item without sales, a cell above 0 holds.
   */
  public static double demand(ModelItem item, Replacements replacements) {
    if (replacements.isReplaced(item)) {
      return 0;
    }
    List<ModelItem> line = replacements.lineOf(item);
    double stated = stated(item);
    int days = Histories.days(item.getGroup());
    if (line.size() == 1 || stated > 0 && !Histories.hasSales(item)) {
      return stated;
    }
    double rate = replacements.salesOf(item).unitsAYear(days);
    if (Histories.hasSales(item)) {
      return rate * stated / item.getSales().unitsAYear(days);
    }
    return rate > 0
        ? rate
        : line.stream()
            .mapToDouble(ItemDemands::stated)
            .filter(own -> own > 0)
            .findFirst()
            .orElse(0);
  }

  /** Of one demand, for an item without errors: as in inherited single sales, if there are any. */
  public static DemandSize size(ModelItem item, Replacements replacements) {
    if (inheritsSizes(item, replacements)) {
      return DemandSize.observedIn(replacements.salesOf(item));
    }
    ModelItem sized = sizedBy(item, replacements);
    return sized.getSizeDistribution() == SizeDistribution.EMPIRICAL
        ? DemandSize.observedIn(sized.getSales())
        : new DemandSize(
            ItemValues.distribution(sized), ItemValues.sizeMean(sized), ItemValues.sizeSd(sized));
  }

  /**
   * The item whose cells state the size: itself if they were typed for it, and otherwise the one of
   * its line that was fitted to most sales.
   */
  public static ModelItem sizedBy(ModelItem item, Replacements replacements) {
    if (statesSize(item) && !Histories.hasSales(item)) {
      return item;
    }
    return replacements.lineOf(item).stream()
        .filter(ItemDemands::statesSize)
        .max(Comparator.comparingInt(one -> Histories.salesOf(one).count()))
        .orElse(item);
  }

  private static boolean statesSize(ModelItem item) {
    return item.getSizeMean() != null
        || item.getSizeSd() != null
        || item.getSizeDistribution() != null;
  }

  private static boolean inheritsSizes(ModelItem item, Replacements replacements) {
    return !replacements.isReplaced(item)
        && !Histories.areTotals(item.getGroup())
        && replacements.lineOf(item).stream().skip(1).anyMatch(Histories::hasSales);
  }

  private static double stated(ModelItem item) {
    return Column.DEMAND.number(item).stream()
        .filter(units -> units > 0 && Double.isFinite(units))
        .sum();
  }
}
