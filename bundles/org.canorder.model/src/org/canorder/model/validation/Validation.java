package org.canorder.model.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.canorder.core.Group;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.ItemDemands;
import org.canorder.model.values.ItemValues;
import org.canorder.model.values.ModelLimits;
import org.canorder.model.values.Replacements;
import org.canorder.model.values.SoldSizes;

/** Finds every fault of a model, in time proportional to its size. */
public final class Validation {
  private static final List<Column> GROUP_NUMBERS =
      Arrays.stream(Column.values())
          .filter(column -> column.scope() == Column.Scope.GROUP && column.kind().isNumeric())
          .toList();

  private Validation() {}

  /** The errors and warnings of a model, group by group. Without errors, it can be run. */
  public static List<Fault> of(Model model) {
    List<Fault> faults = new ArrayList<>();
    ModelFindings findings = new ModelFindings(model, faults);
    List<ModelGroup> groups = model.getGroups();
    if (groups.isEmpty()) {
      findings.error("There are no items. Add a group with at least one.");
    }
    int items = groups.stream().mapToInt(group -> group.getItems().size()).sum();
    findings.checkCount(groups.size(), ModelLimits.GROUPS, "groups", "Split the model.");
    findings.checkCount(items, ModelLimits.ITEMS_A_MODEL, "items", "Split the model.");
    HistoryChecks.check(model, findings);
    Set<String> names = new HashSet<>();
    var replacements = Replacements.in(model);
    for (ModelGroup group : groups) {
      check(group, replacements, names, faults);
    }
    return faults;
  }

  /** The errors and warnings of one group, taken on its own. */
  public static List<Fault> of(ModelGroup group) {
    return of(group, Replacements.around(group));
  }

  /** The same for one of many groups, which share the search for their model's replacements. */
  public static List<Fault> of(ModelGroup group, Replacements replacements) {
    List<Fault> faults = new ArrayList<>();
    check(group, replacements, new HashSet<>(), faults);
    return faults;
  }

  private static void check(
      ModelGroup group, Replacements replacements, Set<String> groupNames, List<Fault> faults) {
    ModelFindings findings = new ModelFindings(group, faults);
    findings.checkName(Column.GROUP, group.getName(), groupNames);
    boolean retired =
        !group.getItems().isEmpty() && group.getItems().stream().allMatch(replacements::isReplaced);
    if (group.getOrderCost() == null && !retired) {
      findings.error(
          Column.GROUP_ORDER_COST,
          "The group order cost is missing. Enter the cost of one order, or 0.");
    }
    for (Column column : GROUP_NUMBERS) {
      if (group.eGet(column.attribute()) instanceof Double value) {
        findings.checkRange(column, value);
      }
    }
    HistoryChecks.check(group, findings);
    AdjustmentChecks.check(group, findings);
    RuleChecks rules = new RuleChecks(group, findings);
    rules.checkGroup();
    if (group.getItems().isEmpty()) {
      findings.error("The group has no items. Add one, or remove the group.");
    }
    findings.checkCount(
        group.getItems().size(),
        ModelLimits.ITEMS_A_GROUP,
        "items in the group",
        "Split the group.");

    Set<String> itemNames = new HashSet<>();
    double demands = 0;
    double leadTime = 0;
    for (ModelItem item : group.getItems()) {
      List<Fault> own = new ArrayList<>();
      ModelFindings ofItem = new ModelFindings(item, own);
      ofItem.checkName(Column.ITEM, item.getName(), itemNames);
      new ItemChecks(item, ofItem).run();
      HistoryChecks.check(item, ofItem);
      ReplacementChecks.check(item, replacements, ofItem);
      AdjustmentChecks.check(item.getAdjustments(), ofItem);
      rules.checkItem(item, ofItem);
      own.stream()
          .filter(fault -> !ReplacementChecks.excuses(item, replacements, fault))
          .forEach(faults::add);
      if (ofItem.areSound(
          Column.DEMAND, Column.SIZE_MEAN, Column.SIZE_DISTRIBUTION, Column.REPLACES)) {
        double demand = ItemDemands.demand(item, replacements);
        ModelItem sized = ItemDemands.sizedBy(item, replacements);
        demands +=
            demand / SoldSizes.inUse(sized).map(SoldSizes::mean).orElse(ItemValues.sizeMean(sized));
        if (demand > 0
            && ofItem.areSound(
                Column.LEAD_TIME_DAYS, Column.LEAD_TIME_YEARS, Column.LEAD_TIME_SD_DAYS)) {
          leadTime =
              Math.max(
                  leadTime,
                  ItemValues.leadTime(item)
                      + 2 * Column.LEAD_TIME_SD_DAYS.number(item).orElse(0) / Group.DAYS_A_YEAR);
        }
      }
    }
    checkDemands(demands, leadTime, findings);
  }

  private static void checkDemands(double demands, double longestLeadTime, ModelFindings findings) {
    findings.checkCount(
        Math.round(demands),
        ModelLimits.DEMANDS_A_YEAR,
        "customer demands a year (demand / size_mean, over the group's items)",
        "Set size_mean to the units that a customer takes at a time, or split the group.");
    if (demands <= ModelLimits.DEMANDS_A_YEAR) {
      findings.checkCount(
          Math.round(demands * longestLeadTime),
          ModelLimits.DEMANDS_A_LEAD_TIME,
          "customer demands within the group's longest lead time (with twice its deviation)",
          "Check the lead times and size_mean, or split the group.");
    }
  }
}
