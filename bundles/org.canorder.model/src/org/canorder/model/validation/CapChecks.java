package org.canorder.model.validation;

import java.util.List;
import org.canorder.core.ItemTerms;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.ModelLimits;
import org.canorder.model.values.Replacements;

/** Finds the maximum positions that leave no room for an order. */
final class CapChecks {
  private static final double ALLOWANCE = 1 + ModelLimits.SMALLEST;

  private CapChecks() {}

  /** To follow the checks of the item's own cells. */
  static void checkItem(ModelItem item, ModelFindings findings) {
    if (item.getMaxPosition() == null
        || !findings.areSound(
            Column.MAX_POSITION,
            Column.PACK_SIZE,
            Column.MIN_ORDER_QUANTITY,
            Column.MIN_MUST_ORDER)) {
      return;
    }
    double cap = item.getMaxPosition();
    double line = leastLine(item);
    double least = Column.MIN_MUST_ORDER.number(item).orElse(0);
    if (cap == 0) {
      findings.error(
          Column.MAX_POSITION,
          "A max_position of 0 would allow no stock at all. Enter one above 0, or leave it empty for no limit.");
    } else if (line > cap * ALLOWANCE) {
      findings.error(
          Column.MAX_POSITION,
          "No order fits under the max_position of %s: %s. Raise it to %s or more, or leave it empty."
              .formatted(
                  Column.MAX_POSITION.text(item), smallestLine(item), ModelFindings.rounded(line)));
    } else if (least >= cap || least + line > cap * ALLOWANCE) {
      findings.error(
          Column.MAX_POSITION,
          "No order fits between the min_must_order of %s and the max_position of %s%s. Lower the first, or raise the second."
              .formatted(
                  Column.MIN_MUST_ORDER.text(item),
                  Column.MAX_POSITION.text(item),
                  line > 0 ? ": " + smallestLine(item) : ""));
    }
  }

  /** An order value that is out of reach: an error if it is the minimum, else a warning. */
  static void checkReach(
      Column column, double wanted, List<ModelItem> items, ModelFindings ofGroup) {
    double most = items.stream().mapToDouble(CapChecks::mostValue).sum();
    if (most == 0 || wanted <= most * ALLOWANCE) {
      return;
    }
    String cause =
        "With each item filled to its max_position, an order is worth %s, less than the %s of %s"
            .formatted(ModelFindings.rounded(most), column.header(), ModelFindings.rounded(wanted));
    if (column == Column.GROUP_MIN_ORDER_VALUE) {
      ofGroup.error(column, cause + ". Raise a max_position, or lower the minimum.");
    } else {
      ofGroup.warning(column, cause + ", so orders will not be free. Check both.");
    }
  }

  /**
   * What the item's largest line is worth. Endless if its own cells are at fault, and so reported.
   */
  private static double mostValue(ModelItem item) {
    double price = Column.UNIT_PRICE.number(item).orElse(0);
    if (price == 0
        || Column.DEMAND.number(item).orElse(1) == 0 && !Replacements.namesAnother(item)) {
      return 0;
    }
    double room =
        Column.MAX_POSITION.number(item).orElse(0)
            - Math.max(0, Column.MIN_MUST_ORDER.number(item).orElse(0));
    double pack = Column.PACK_SIZE.number(item).orElse(0);
    double value = price * (pack > 0 ? pack * Math.floor(room / pack * ALLOWANCE) : room);
    return item.getMaxPosition() != null && value > 0 ? value : Double.POSITIVE_INFINITY;
  }

  private static double leastLine(ModelItem item) {
    return new ItemTerms(
            Column.PACK_SIZE.number(item).orElse(0),
            Column.MIN_ORDER_QUANTITY.number(item).orElse(0),
            0,
            0,
            0)
        .leastLine();
  }

  private static String smallestLine(ModelItem item) {
    double line = leastLine(item);
    double pack = Column.PACK_SIZE.number(item).orElse(0);
    String rule = pack > 0 ? "the min_order_quantity in whole packs" : "the min_order_quantity";
    return (line == pack ? "the pack_size" : rule) + " is " + ModelFindings.rounded(line);
  }
}
