package org.canorder.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.Replacements;

/** The rules for an item that replaces another, or is replaced. */
final class ReplacementChecks {
  /** Their faults can lie in an empty cell, and yet leave nothing that could be run. */
  private static final Set<Column> ALWAYS_NEEDED =
      Set.of(
          Column.ITEM,
          Column.SIZE_MEAN,
          Column.SIZE_SD,
          Column.SIZE_DISTRIBUTION,
          Column.LEAD_TIME_SD_DAYS);

  private ReplacementChecks() {}

  static void check(ModelItem item, Replacements replacements, ModelFindings findings) {
    replacements.faultOf(item).ifPresent(fault -> findings.error(Column.REPLACES, fault));
    if (!Replacements.namesAnother(item) || replacements.isReplaced(item)) {
      return;
    }
    // A group can be run alone, so what it takes from another is checked here too.
    replacements.lineOf(item).stream()
        .filter(older -> !older.getGroup().equals(item.getGroup()) && hasFaultyDemand(older))
        .findFirst()
        .ifPresent(
            older ->
                findings.error(
                    Column.REPLACES,
                    "The sales or sizes of '"
                        + Column.ITEM.text(older)
                        + "' have a fault. Correct that first."));
  }

  /**
   * Whether a fault is only that a replaced item lacks a cost or a target, for which it has no use.
   */
  static boolean excuses(ModelItem item, Replacements replacements, Fault fault) {
    return replacements.isReplaced(item)
        && fault
            .column()
            .filter(column -> !ALWAYS_NEEDED.contains(column) && column.get(item).isEmpty())
            .isPresent();
  }

  private static boolean hasFaultyDemand(ModelItem item) {
    List<Fault> faults = new ArrayList<>();
    var findings = new ModelFindings(item, faults);
    for (Column column : List.of(Column.SIZE_MEAN, Column.SIZE_SD)) {
      column.number(item).ifPresent(value -> findings.checkRange(column, value));
    }
    new SizeChecks(item, findings).run();
    HistoryChecks.check(item, findings);
    return faults.stream().anyMatch(Fault::isError);
  }
}
